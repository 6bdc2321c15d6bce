import { ThemeProvider } from '@emotion/react'
import { themes } from './themes'

export const Provider = ({ children }: React.PropsWithChildren) => (
  <ThemeProvider theme={themes.vars}>{children}</ThemeProvider>
)
