// Never run. With `declaration` on, a type that the package does not let a user name fails to compile.
import * as core from 'themebind'
import * as react from 'themebind/react'
import { htmlAttributes, readThemeCookies } from 'themebind/server'
import { themePreview } from 'themebind/storybook'
import { connectStore } from 'themebind/worker'
import { themes } from './themes.js'

export const tokens = core.defineTokens({ color: { a: 'red', b: '{color.a}' }, weight: 400 })
export const plain = new core.ThemeManager()
export const { axes, vars, apply, force } = themes
export const methodsOf = <A extends core.Axes>(manager: core.ThemeManager<A>) => [manager.apply, manager.force] as const
export const { color } = tokens.resolve({})
export const snapshot = themes.getSnapshot()
export const html = htmlAttributes(themes, readThemeCookies(themes, ''))
export const preview = themePreview(themes)

export const count = core.createStore(0)
export const stream = core.toObservable(count)
export const { subscribe } = stream
export const queue = core.createQueue()
export const { on, emit } = core.createEmitter<{ tick(time: number): void }>()
export const rows = core.createCollection({ items: [{ id: 'a' }] })
export const model = core.createViewModel({ select: rows.require, actions: { remove: (_, id) => rows.remove(id) } })
export const { actions } = model.for('a')
export const remote = connectStore<number, { add(): void }>(new MessageChannel().port1, 0).actions

export const [Provider, useCount] = react.createStoreContext(() => count)
export const useRow = (id: string) => react.useViewModel(model, id)
export const useScope = () => react.useThemeScopeProps(themes)
