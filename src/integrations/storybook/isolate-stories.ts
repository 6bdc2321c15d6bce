import { putBackEntries } from '../isolation/entries.js'
import { beginScope, endScope } from '../isolation/scope.js'
import { urlParameter } from './channel.js'

interface LoaderContext {
  viewMode?: string
  abortSignal?: AbortSignal
}

/** What stands for the story or the Docs page whose writes are being noted. */
let current: unknown

/**
 * A loader that undoes each story's writes to stores, collections, persisted stores and managers as the next one loads.
 *
 * @remarks
 * It also puts storage back when the page goes. A change of the toolbar or of the args keeps the story's state, and the
 * toolbar's theme survives the undo. A Docs page counts as one story.
 */
export function isolateStories({ viewMode, abortSignal }: LoaderContext): void {
  // Loaders run at every render. A story keeps its signal through a change of the toolbar or of its args.
  const scope = viewMode === 'docs' ? `docs ${urlParameter('id')}` : abortSignal
  if (scope && scope === current) return
  current = scope
  addEventListener('pagehide', putBackEntries)
  try {
    endScope()
  } finally {
    beginScope()
  }
}
