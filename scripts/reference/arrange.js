// What the reference lists, under which names and in which order.
import {
  Converter,
  DeclarationReflection,
  makeRecursiveVisitor,
  ReflectionGroup,
  ReflectionKind,
  UnknownType,
} from 'typedoc'
import { entries } from '../entries.js'

export const SUPPORTING = 'Supporting types, which are not exported'

const declared = reflection => (reflection.isReference() ? reflection.getTargetReflectionDeep() : reflection)
const isType = reflection => declared(reflection).kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias])
const hasComment = reflection => [reflection, ...(reflection.signatures ?? [])].some(each => each.comment?.summary[0])

/** What only serves inference or an error message, or has its members shown where they are inherited. */
const isMachinery = reflection =>
  !isType(reflection) ||
  reflection.extendedBy ||
  ['conditional', 'mapped', 'indexedAccess'].includes(reflection.type?.type) ||
  reflection.children?.every(({ name }) => name.includes(' '))

/** These declarations, and the types that a reader meets by following them. */
function reachedFrom(starts) {
  const reached = new Set(starts)
  const visitor = makeRecursiveVisitor({
    reference({ reflection }) {
      if (reflection?.parent.kindOf(ReflectionKind.Module) && !isMachinery(reflection)) reached.add(reflection)
    },
    reflection: ({ declaration }) => walk(declaration),
  })
  function walk(reflection) {
    reflection.type?.visit(visitor)
    reflection.traverse(walk)
  }
  for (const reflection of reached) walk(reflection)
  return reached
}

/** A manager's `overrides` has to be typed as an index signature (src/theme/overrides-member.ts). It is a property. */
function showOverrides(project) {
  const manager = project.getChildByName(['themebind', 'ThemeManager'])
  const property = new DeclarationReflection('overrides', ReflectionKind.Property, manager)
  property.type = new UnknownType('ThemeOverrides | undefined')
  property.comment = manager.indexSignatures.pop().comment
  manager.addChild(property)
}

/** The compiler spells out an alias of a mapped type, which reads better as it was written. */
function keepAliases(context, reflection) {
  const written = context.getSymbolFromReflection(reflection)?.valueDeclaration?.type
  if (written && / in string \| number/.test(String(reflection.type)))
    reflection.type = new UnknownType(written.getText())
}

/** Sets up the converter. An export that has no comment is logged as an error. */
export function arrange({ converter, logger }) {
  const exported = new Set()

  function recordExports(context) {
    for (const entry of context.project.children) {
      const { fileName } = context.getSymbolFromReflection(entry).valueDeclaration
      entry.name = entries.find(({ path }) => fileName.endsWith(`/src/${path}.ts`)).name
      for (const child of entry.children ?? []) exported.add(child)
    }
  }

  function group(context) {
    const { project } = context
    for (const child of exported) {
      if (!hasComment(declared(child))) logger.error(`${child.name} of ${child.parent.name} has no TSDoc comment.`)
    }
    for (const each of project.getReflectionsByKind(ReflectionKind.Property)) keepAliases(context, each)
    for (const each of project.getReflectionsByKind(ReflectionKind.Parameter)) {
      if (each.name === '__namedParameters') each.name = /^[A-Z]/.test(each.parent.name) ? 'props' : 'options'
    }
    showOverrides(project)
    const remarked = project.children
      .flatMap(entry => entry.children ?? [])
      .filter(each => each.comment?.getTag('@remarks'))
    const reached = reachedFrom([...exported, ...remarked])
    for (const entry of project.children) {
      const children = (entry.children ?? []).toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
      const others = children.filter(child => !exported.has(child))
      const groups = {
        'Functions and classes': children.filter(child => exported.has(child) && !isType(child)),
        Types: children.filter(child => exported.has(child) && isType(child)),
        [SUPPORTING]: others.filter(child => reached.has(child)),
      }
      for (const child of others.filter(each => !reached.has(each))) project.removeReflection(child)
      // Anchors are numbered in the order of the children, so that has to be the order of the page.
      entry.children = entry.childrenIncludingDocuments = Object.values(groups).flat()
      entry.groups = Object.entries(groups)
        .filter(([, members]) => members.length)
        .map(([title, members]) => Object.assign(new ReflectionGroup(title, entry), { children: members }))
    }
  }

  // Between these two, a plugin adds the types that the exports mention.
  converter.on(Converter.EVENT_RESOLVE_BEGIN, recordExports, Infinity)
  converter.on(Converter.EVENT_RESOLVE_END, group, -Infinity)
}
