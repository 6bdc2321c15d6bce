import { createTheme, ThemeProvider, type StorageManager } from '@mui/material/styles'
import type {} from '@mui/material/themeCssVarsAugmentation'
import { flushSync } from 'react-dom'
import { themes } from './themes'

const scheme = { palette: { primary: { main: themes.vars.accent } } }
const theme = createTheme({
  cssVariables: { colorSchemeSelector: 'data-theme', nativeColor: true },
  colorSchemes: { light: scheme, dark: scheme },
})

const get = () => themes.getSnapshot().preference.theme
const storage: StorageManager = ({ key }) =>
  key === 'mui-mode'
    ? {
        get,
        // MUI calls this while rendering, also to echo an update.
        set: theme => theme !== get() && queueMicrotask(() => themes.apply({ theme })),
        subscribe: update => themes.bindAndFire(() => queueMicrotask(() => flushSync(() => update(get())))),
      }
    : { get: value => value, set() {}, subscribe: () => () => {} }

export const Provider = (props: React.PropsWithChildren) => (
  <ThemeProvider theme={theme} storageManager={storage} colorSchemeNode={null} {...props} />
)
