import { createContext, useContext } from 'react'
import type { Readable } from '../graph/index.js'
import { layersOn, place, SCOPE_OVERRIDES, type Inputs, type Layer, type Target } from '../theme/precedence.js'
import { toProps, type ThemeProps } from '../theme/props.js'
import type { Seat } from '../theme/seat.js'
import type { Snapshot } from '../theme/snapshot.js'
import type { ThemeState } from '../theme/state.js'
import type { Choice } from '../theme/types.js'

/** The providers around a place, outermost first, each with the layer that it rendered. */
export type Around = readonly (readonly [Seat, Layer])[]

/** A manager as one place in the tree sees it: under the providers and scopes around that place. */
export interface Frame extends Readable<Snapshot> {
  state: ThemeState
  around: Around
  scope: Choice | undefined
}

/** The frames around a component, nearest first. They may belong to different managers. */
export const FrameContext = /* @__PURE__ */ createContext<readonly Frame[]>([])

const pageFrames = /* @__PURE__ */ new WeakMap<ThemeState, Frame>()

export function useFrames(): readonly Frame[] {
  return useContext(FrameContext)
}

/** The nearest frame of a manager. Outside its providers and scopes, that is the page's. */
export function useFrame(state: ThemeState): Frame {
  if (!pageFrames.has(state)) pageFrames.set(state, createFrame(state, [], undefined))
  return useFrames().find(frame => frame.state === state) ?? pageFrames.get(state)!
}

export function targetOf({ around }: Pick<Frame, 'around'>): Target {
  return around[0]?.[1].target
}

/** The page's inputs as a frame sees them. A render comes before its commit, so the providers around count as they are about to be. */
export function inputsIn({ around, scope }: Pick<Frame, 'around' | 'scope'>, page: Inputs): Inputs {
  const others = layersOn(targetOf({ around }), page).filter(layer => !around.some(([seat]) => seat.placed === layer))
  const own = around.map(([seat, layer]) => place(layer, seat.placed, Infinity))
  return { ...page, scope, layers: [...others, ...own] }
}

/** Every component in the frame asks at every change, and the answer is worked out once. */
export function createFrame(state: ThemeState, around: Around, scope: Choice | undefined): Frame {
  const theme = state.select(page => state.resolve(inputsIn({ around, scope }, page)), true)
  return { ...theme, state, around, scope }
}

/** The attributes that carry a scope's axes and overrides. */
export function scopeProps({ axes, overrides }: ThemeState, scope: Choice): ThemeProps {
  const levels = scope[SCOPE_OVERRIDES]
  return { ...toProps(axes, scope, true), ...(levels && overrides!.propsOf(levels)) }
}
