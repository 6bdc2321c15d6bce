import { ConfigProvider, theme } from 'antd'
import { useTheme } from 'themebind/react'
import { themes } from './themes'

export function Provider(props: React.PropsWithChildren) {
  const { colorScheme, tokens } = useTheme(themes)
  const algorithm = colorScheme === 'dark' ? theme.darkAlgorithm : theme.defaultAlgorithm
  return <ConfigProvider theme={{ algorithm, token: { colorPrimary: tokens.accent } }} {...props} />
}
