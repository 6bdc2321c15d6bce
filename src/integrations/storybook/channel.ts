export type Globals = Record<string, unknown>

export interface GlobalsReport {
  /** Those of the toolbar, with the story's own on top. */
  globals: Globals
  userGlobals?: Globals
  storyGlobals?: Globals
}

interface Events {
  updateGlobals: { globals: Globals }
  forceRemount: unknown
  globalsUpdated: GlobalsReport
  storyChanged: unknown
  docsRendered: unknown
  storyRenderPhaseChanged: { newPhase: string; storyId?: string; renderId?: number }
}

/** The events that Storybook's own interface sends. A preview sends the others. */
const COMMANDS: readonly string[] = ['updateGlobals', 'forceRemount'] satisfies (keyof Events)[]

interface Channel {
  emit(name: string, payload: unknown): void
  on(name: string, listener: (payload: never) => void): void
  off: Channel['on']
}

/** The module that exports the channel has another name in each major version of Storybook. A test may have none. */
function findChannel() {
  return (globalThis as { __STORYBOOK_ADDONS_CHANNEL__?: Channel }).__STORYBOOK_ADDONS_CHANNEL__
}

/** A channel also gives an event to the listeners on the side that emits it. */
const emitted = /* @__PURE__ */ new WeakSet<object>()

export function emit<Name extends 'updateGlobals' | 'globalsUpdated'>(name: Name, payload: Events[Name]): void {
  emitted.add(payload.globals)
  findChannel()?.emit(name, payload)
}

/** Listens to what concerns this frame, until the result is called. */
export function listen<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void {
  function hear(this: { source?: unknown } | undefined, payload: Events[Name]) {
    // A Docs page also gets the events of the frames inside it.
    const isOtherFrames = this?.source && !COMMANDS.includes(name)
    if (!isOtherFrames && !emitted.has((payload as Partial<GlobalsReport> | undefined)?.globals as object))
      listener(payload)
  }
  const channel = findChannel()
  channel?.on(name, hear)
  return () => channel?.off(name, hear)
}

/** Storybook keeps the `id` and `viewMode` of what a frame shows in its URL. */
export function urlParameter(name: string): string | null {
  return new URLSearchParams(location.search).get(name)
}
