import { act } from '@testing-library/react'
import fc from 'fast-check'
import * as React from 'react'
import { hydrateRoot } from 'react-dom/client'
import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope, useTheme } from 'themebind/react'
import { expect, test } from 'vitest'
import { clearRoot, root, runScript, serverRender, takeConsoleErrors, writeFromOtherTab } from '../support/dom.js'

const { Activity, memo, StrictMode, Suspense, useEffect, useState } = React

const AXES = ['mode', 'brand']
// Every choice in a run has a value of its own, so none can pass for another.
const VALUES = Array.from({ length: 60 }, (_, at) => `v${at}`)

const PARTS = ['all', 'light', 'dark']
const SCHEMES = Object.fromEntries(VALUES.map((value, at) => [value, at % 2 ? 'dark' : 'light']))
const ENTRY = 'themebind-overrides'

const somePart = fc.constantFrom(undefined, ...PARTS)
const someAxes = fc.subarray(AXES)
const { tree } = fc.letrec(tie => {
  const children = fc.array(tie('tree'), { maxLength: 2, depthIdentifier: 'tree' })
  const provider = within =>
    fc.record({ kind: fc.constant('provider'), forced: someAxes, initial: someAxes, part: somePart, children: within })
  return {
    tree: fc.oneof(
      { maxDepth: 3, depthSize: 'max', depthIdentifier: 'tree' },
      provider(fc.constant([])),
      { arbitrary: provider(children), weight: 3 },
      { arbitrary: fc.record({ kind: fc.constant('scope'), value: someAxes, part: somePart, children }), weight: 2 },
      {
        arbitrary: fc.record({ kind: fc.constant(Activity ? 'activity' : 'scope'), value: someAxes, children }),
        weight: 3,
      },
      {
        arbitrary: fc.record({ kind: fc.constant('boundary'), late: fc.boolean(), broken: fc.boolean(), children }),
        weight: 4,
      },
    ),
  }
})
const step = fc.record({
  name: fc.constantFrom(
    ...'load load suspend hide hide hide change change leave remount force release apply reset'.split(' '),
    ...'override overrideElsewhere otherTab toggle quietly'.split(' '),
  ),
  pick: fc.nat(20),
  axes: someAxes,
})
const scenario = fc.record({
  top: fc.array(tree, { minLength: 1, maxLength: 2 }),
  broken: fc.boolean(),
  strict: fc.boolean(),
  before: fc.array(
    step.filter(({ name }) => name === 'force' || name === 'apply'),
    { maxLength: 2 },
  ),
  steps: fc.array(step, { minLength: 6, maxLength: 14, size: 'max' }),
})

/** The app of a scenario. Its nodes are mutable, and a mounted one has `update`, which renders it again. */
function createApp(themes, top, choose, chooseOverrides) {
  const nodes = []
  function grow(seed, parent) {
    const node = { ...seed, id: nodes.length, parent, mount: 0 }
    nodes.push(node)
    node.depth = (parent?.depth ?? 0) + Number(seed.kind === 'provider')
    if (seed.kind === 'provider') {
      // Two providers that give nothing could not be told apart.
      node.initial = choose(seed.forced.length || seed.initial.length ? seed.initial : ['mode'])
      node.forced = choose(seed.forced)
    }
    if (seed.kind === 'scope') node.value = choose(seed.value)
    node.overrides = chooseOverrides(seed.part)
    if (seed.late) node.wait = deferred()
    node.children = seed.children.map(child => grow(child, node))
    return node
  }
  const app = grow({ kind: 'provider', forced: [], initial: ['brand'], children: top })

  function Probe({ node }) {
    const { resolved, tokens, pending } = useTheme(themes)
    return <output id={`n${node.id}`}>{pending ? '' : JSON.stringify({ ...resolved, ...tokens })}</output>
  }
  function Gate({ node, children }) {
    if (node.wait && typeof window !== 'undefined') throw node.wait.promise
    return [<Mismatch key="m" on={node.broken} />, children]
  }
  const Node = memo(({ node }) => {
    const [, update] = useState()
    useEffect(() => connect(node, () => update({})), [node])
    const content = [
      <Probe key="probe" node={node} />,
      ...node.children.map(child => !child.left && <Node key={`${child.id} ${child.mount}`} node={child} />),
    ]
    if (node.kind === 'scope')
      return (
        <ThemeScope value={node.value} overrides={node.overrides}>
          {content}
        </ThemeScope>
      )
    if (node.kind === 'activity') return <Activity mode={node.hidden ? 'hidden' : 'visible'}>{content}</Activity>
    if (node.kind === 'boundary')
      return (
        <Suspense>
          <Gate node={node}>{content}</Gate>
        </Suspense>
      )
    return (
      <ThemeProvider
        manager={themes}
        stylesheet={false}
        forced={{ ...node.forced }}
        initial={node.initial}
        overrides={node.overrides}
      >
        {content}
      </ThemeProvider>
    )
  })
  return { nodes, ui: <Node node={app} /> }
}

function connect(node, update) {
  node.update = update
  return () => void (node.update = undefined)
}

const Mismatch = ({ on }) => <b>{on ? typeof window : ''}</b>

function deferred() {
  let resolve
  return { promise: new Promise(done => (resolve = done)), resolve }
}

const lineOf = node => (node ? [node, ...lineOf(node.parent)] : [])
const below = node => [node, ...node.children.flatMap(below)]
const outputOf = node => document.getElementById(`n${node.id}`)

/** The rule of precedence, written naively. A provider is in the page while its markup is, unless in a hidden Activity. */
function createModel(nodes) {
  let clock = 0
  const model = {
    forces: [],
    stored: {},
    own: {},
    now: () => ++clock,
    /** Dates the providers that have come into the page. */
    update() {
      for (const node of nodes.filter(each => each.kind === 'provider')) {
        if (!outputOf(node)) node.began = undefined
        else if (isShown(node)) node.began ??= { mounted: ++clock, mode: clock, brand: clock }
      }
    },
    resolve(at?) {
      const present = nodes.filter(node => node.began && isShown(node))
      const innermost = (list, time) => list.toSorted((a, b) => b.depth - a.depth || b.began[time] - a.began[time])[0]
      const valueOf = axis => {
        const provider = innermost(
          present.filter(node => node.forced[axis]),
          axis,
        )
        const call = model.forces.findLast(force => force.choice[axis])
        return (
          lineOf(at).find(node => node.kind === 'scope' && node.value[axis])?.value[axis] ??
          ((call?.began ?? 0) > (provider?.began[axis] ?? 0) ? call.choice[axis] : provider?.forced[axis]) ??
          model.stored[axis] ??
          innermost(
            present.filter(node => node.initial[axis]),
            'mounted',
          )?.initial[axis] ??
          VALUES[0]
        )
      }
      return Object.fromEntries(AXES.map(axis => [axis, valueOf(axis)]))
    },
    /** The open token in a scheme. Strongest first: scopes, the user, providers from the innermost out. */
    sizeIn(scheme, at?) {
      const providers = nodes
        .filter(node => node.began && isShown(node))
        .toSorted((a, b) => b.depth - a.depth || b.began.mounted - a.began.mounted)
      const scopes = lineOf(at).filter(node => node.kind === 'scope')
      return [...scopes, { overrides: model.own }, ...providers]
        .map(({ overrides }) => overrides?.[scheme]?.size ?? overrides?.all?.size)
        .find(Boolean)
    },
    seenAt(node) {
      const resolved = model.resolve(node)
      return { ...resolved, size: model.sizeIn(SCHEMES[resolved.mode], node) ?? 0 }
    },
  }
  return model
}

const isShown = node => !lineOf(node).some(each => each.hidden)
const isLive = node => node.update && isShown(node) && !lineOf(node.parent).some(each => each.wait)

async function play({ top, broken, strict, before, steps }) {
  const themes = new ThemeManager({
    axes: { mode: { values: VALUES, colorSchemes: SCHEMES }, brand: { values: VALUES } },
    tokens: allowOverrides(defineTokens({ size: 0 }), { size: { min: 1, max: 9999 } }),
  })
  let used = 0
  const choose = axes => {
    const value = VALUES[1 + (used++ % 59)]
    return Object.fromEntries(axes.map(axis => [axis, value]))
  }
  let sizes = 0
  const chooseOverrides = part => part && { [part]: { size: ++sizes } }
  const { nodes, ui } = createApp(themes, top, choose, chooseOverrides)
  const model = createModel(nodes)

  function perform({ name, pick, axes }) {
    const withOne = (list, change) => list.length && change(list[pick % list.length])
    const live = kind => nodes.filter(node => isLive(node) && (!kind || node.kind === kind))
    const withChild = change =>
      withOne(
        live().flatMap(node => (node.wait ? [] : node.children)),
        child => {
          change(child)
          for (const node of below(child)) node.began = undefined
          child.parent.update()
        },
      )
    /** Stores a choice without the manager. */
    const storeWith = write => {
      const choice = choose(axes)
      Object.assign(model.stored, choice)
      for (const axis of axes) write(`theme-${axis}`, choice[axis], axis)
    }
    const actions = {
      load: () =>
        withOne(
          nodes.filter(node => node.wait),
          node => {
            node.wait.resolve()
            node.wait = undefined
          },
        ),
      suspend: () =>
        withOne(
          live('boundary').filter(node => !node.wait),
          node => {
            node.wait = deferred()
            node.update()
          },
        ),
      // Until its code has loaded, React gives no sign of why it hides a page.
      hide: () =>
        withOne(
          nodes.filter(node => node.kind === 'activity' && node.update && isLive(node.parent) && !node.parent.wait),
          node => {
            if (below(node).some(each => each.wait)) return
            node.hidden = !node.hidden
            node.update()
          },
        ),
      change: () =>
        withOne(live('provider'), node => {
          const part = pick % 3 ? 'forced' : 'initial'
          const [axis = 'mode', drop] = axes
          node[part] = { ...node[part], ...choose([axis]), ...(drop && { [drop]: undefined }) }
          if (part === 'forced') node.began[axis] = model.now()
          node.update()
        }),
      leave: () => withChild(child => (child.left = !child.left)),
      remount: () => withChild(child => child.mount++),
      force() {
        const choice = choose(axes)
        model.forces.push({ choice, began: model.now(), end: themes.force(choice) })
      },
      release: () => withOne(model.forces, force => model.forces.splice(model.forces.indexOf(force), 1)[0].end()),
      apply() {
        const choice = choose(axes)
        Object.assign(model.stored, choice)
        themes.apply(choice)
      },
      reset() {
        model.stored = {}
        themes.reset()
      },
      override() {
        const change = chooseOverrides(PARTS[pick % 3])
        model.own = change.all ? change : { ...model.own, ...change }
        themes.overrides.apply(change)
      },
      overrideElsewhere() {
        model.own = chooseOverrides(PARTS[pick % 4]) ?? {}
        writeFromOtherTab(ENTRY, pick % 4 < 3 ? JSON.stringify({ version: 1, ...model.own }) : null)
      },
      otherTab: () => storeWith(writeFromOtherTab),
      toggle: () =>
        storeWith((key, value, axis) => {
          root.dataset[axis] = value
          localStorage.setItem(key, value)
        }),
      // As while the page was in the back/forward cache.
      quietly() {
        storeWith((key, value) => localStorage.setItem(key, value))
        window.dispatchEvent(new Event('pageshow'))
      },
    }
    actions[name]()
  }

  function check(when) {
    model.update()
    expect({ ...root.dataset }, `<html> after ${when}`).toEqual(model.resolve())
    for (const scheme of ['light', 'dark']) {
      const slot = root.style.getPropertyValue(`--themebind--${scheme}--size`)
      expect(slot, `the ${scheme} size of <html> after ${when}`).toBe(String(model.sizeIn(scheme) ?? ''))
    }
    expect(themes.overrides.getSnapshot(), `the user's overrides after ${when}`).toEqual(model.own)
    for (const node of nodes.filter(each => isShown(each) && !lineOf(each).some(above => above.wait)))
      if (outputOf(node) && when !== 'first paint')
        expect(JSON.parse(outputOf(node).textContent), `node ${node.id} after ${when}`).toEqual(model.seenAt(node))
  }

  const Mode = strict ? StrictMode : React.Fragment
  const page = (
    <Mode>
      <Mismatch on={broken} />
      {ui}
    </Mode>
  )
  const container = serverRender(page)
  let reactRoot
  try {
    container.querySelectorAll('script').forEach(runScript)
    check('first paint')
    before.forEach(perform)
    await act(async () => void (reactRoot = hydrateRoot(container, page, { onRecoverableError() {} })))
    check('hydration')
    for (const [at, each] of steps.entries()) {
      await act(async () => perform(each))
      check(`step ${at}, ${each.name}`)
    }
  } finally {
    await act(async () => reactRoot?.unmount())
    for (const force of model.forces) force.end()
    container.remove()
    localStorage.clear()
    clearRoot()
  }
}

test('in any tree and after any steps, <html> and every useTheme follow the rule of precedence', async () => {
  // React 18 also throws a mismatch at the window, where jsdom would print it.
  const quiet = event => event.preventDefault()
  window.addEventListener('error', quiet)
  await fc.assert(fc.asyncProperty(scenario, play), {
    seed: Number(process.env.SEED ?? 11),
    endOnFailure: true,
    numRuns: 100,
  })
  window.removeEventListener('error', quiet)
  expect(takeConsoleErrors().filter(([message]) => !/did not match|hydrat/i.test(message))).toEqual([])
})
