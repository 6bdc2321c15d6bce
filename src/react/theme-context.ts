import { createContext, useContext } from 'react'
import { subscribe, type Subscribable } from '../graph/index.js'
import type { Snapshot } from '../theme/snapshot.js'
import type { Layers, ThemeState } from '../theme/state.js'
import type { Choice } from '../theme/types.js'

/** A manager as one place in the tree sees it: under the providers and scopes around that place. */
export interface Frame extends Subscribable<Snapshot> {
  state: ThemeState
  layers: Layers | undefined
  scope: Choice | undefined
}

/** The frames around a component, nearest first. They may belong to different managers. */
export const FrameContext = /* @__PURE__ */ createContext<readonly Frame[]>([])

export function useFrames(): readonly Frame[] {
  return useContext(FrameContext)
}

export function findFrame(frames: readonly Frame[], state: ThemeState): Frame | undefined {
  return frames.find(frame => frame.state === state)
}

export function createFrame(state: ThemeState, layers: Layers | undefined, scope: Choice | undefined): Frame {
  let revision: object | undefined
  let snapshot: Snapshot
  return {
    state,
    layers,
    scope,
    subscribe: listener => subscribe(state.source, listener),
    // Every component in the frame asks at every change, and the answer is worked out once.
    getSnapshot() {
      const current = state.revision()
      if (revision !== current) snapshot = state.view(layers, scope)
      revision = current
      return snapshot
    },
    getServerSnapshot: () => state.serverView(layers, scope),
  }
}
