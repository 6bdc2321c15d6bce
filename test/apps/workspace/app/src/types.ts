// Never run. TypeScript sees both installs of themebind, and must accept the one's values in the other's functions.
import * as ui from '@acme/ui'
import { ThemeManager } from 'themebind'
import { useEntity, useIds, useViewModel } from 'themebind/react'

export const own = new ThemeManager({ tokens: ui.tokens })
export const useRows = () => [useIds(ui.rows), useEntity(ui.rows, 'a').data?.id, useViewModel(ui.row, 'a').data?.id]
export const useLoading = () => [
  useEntity(ui.remoteRows, 'a').status === 'loading',
  useViewModel(ui.remoteRow, 'a').status === 'loading',
]
export const useGreetings = () => [
  useViewModel(ui.row, 'a').actions.greet('b'),
  useViewModel(ui.remoteRow, 'a').actions.greet('b'),
]
