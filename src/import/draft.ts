import type { Condition } from '../theme/tokens/types.js'
import type { Json, JsonObject } from './input/json.js'
import { createCounter } from './limits.js'
import { describePlace, type Place } from './problems.js'
import type { Warn, Warning } from './warnings.js'
import type { Scheme } from './words.js'

/** One value that a file gives a token. */
export interface Declaration {
  form: 'css' | 'dtcg' | 'figma' | 'studio'
  value: Json
  when: Condition
  place: Place
  type?: string
  /** The type that the groups of its own file hand down. */
  groupType?: string
  /** The token as written, for what stands beside its value. */
  source?: JsonObject
  /** The tree that it was written in, for a pointer to something other than a token. */
  root?: Json
}

/** A group's `$extends` or `$ref`. */
export interface Extension {
  reference: Json
  when: Condition
  place: Place
}

/** A token, a group, or both, merged from every file. */
export interface TreeNode {
  keys: readonly string[]
  /** The keys joined with dots, as an alias spells them. */
  id: string
  parent?: TreeNode
  children: Map<string, TreeNode>
  /** The last that applies wins. */
  declarations: Declaration[]
  extensions: Extension[]
  type?: string
}

export type Attribute = 'class' | `data-${string}`

/** What the files say of an axis. */
export interface AxisDraft {
  /** The first is the one that the base tokens describe. */
  values: string[]
  /** Whether a file asks to start on the first value, whatever the system prefers. */
  pinned?: boolean
  /** The value for each `prefers-color-scheme`. */
  system?: Partial<Record<Scheme, string>>
  /** The mode in which alone this axis counts, if another axis chooses the mode. */
  serves?: Scheme
  attributes?: Attribute[]
  domValues?: Map<string, string>
  schemes?: Map<string, Scheme>
}

/** What the app must do to the stylesheets that it goes on loading. */
export interface Advice {
  edits: string[]
  /** The class that must be on `<html>`. */
  wrapper?: string
  /** The stylesheet that must name the manager's layer. */
  unlayered?: string
}

function createNode(keys: readonly string[], parent?: TreeNode): TreeNode {
  return { keys, id: keys.join('.'), parent, children: new Map(), declarations: [], extensions: [] }
}

/** What the readers of every form add to: tokens as the files give them, axes and warnings. */
export class Draft {
  readonly root = createNode([])
  readonly nodes: TreeNode[] = []
  readonly axes = new Map<string, AxisDraft>()
  readonly warnings: Warning[] = []
  /** For each token that was read and not declared, where it is and why it is not used. */
  readonly unused = new Map<string, string>()
  /** Bare values that stand among the tokens, by path. */
  readonly data = new Map<string, Json>()
  /** The real path of every file that was read. */
  readonly files = new Set<string>()
  /** The variables that a stylesheet paints the page with. */
  page: { text?: string; background?: string } = {}
  advice?: Advice
  readonly countValue = createCounter('values')
  readonly #countNode = createCounter('tokens')
  readonly #warned = new Set<string>()

  readonly warn: Warn = (kind, place, cause, given = []) => {
    const names = [...new Set(given)]
    const key = JSON.stringify([describePlace(place), cause, names])
    if (!this.#warned.has(key)) this.warnings.push({ kind, place, cause, names })
    this.#warned.add(key)
  }

  /** The node at `keys` below `from`, made if need be. */
  nodeAt(keys: readonly string[], place: Place, from = this.root): TreeNode {
    let node = from
    for (const key of keys) {
      let child = node.children.get(key)
      if (!child) {
        this.#countNode(place)
        node.children.set(key, (child = createNode(node.keys.concat(key), node)))
        this.nodes.push(child)
      }
      node = child
    }
    return node
  }

  declare(keys: readonly string[], declaration: Declaration): void {
    this.countValue(declaration.place)
    this.nodeAt(keys, declaration.place).declarations.push(declaration)
  }

  /** Returns a name that a manager accepts. Axes of one name, from different files, are one axis. */
  addAxis(label: string, axis: AxisDraft): string {
    const wanted = axisName(label)
    const name = [...this.axes.keys()].find(other => other.toLowerCase() === wanted.toLowerCase()) ?? wanted
    const known = this.axes.get(name)
    this.axes.set(name, { ...axis, ...known, values: [...new Set([...(known?.values ?? []), ...axis.values])] })
    return name
  }
}

export function axisName(label: string): string {
  const name = label
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .split(/[^\w-]+/)
    .filter(Boolean)
    .join('-')
  return /^[a-z]/i.test(name) ? name : name ? `axis-${name}` : 'axis'
}

/** `wanted`, or `wanted-2`, `wanted-3`… if that is taken. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted
  for (let count = 2; isTaken(name); count++) name = `${wanted}-${count}`
  return name
}
