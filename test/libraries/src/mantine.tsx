import { MantineProvider, type MantineColorSchemeManager } from '@mantine/core'
import { themes } from './themes'

let end: (() => void) | undefined
const manager: MantineColorSchemeManager = {
  get() {
    const { theme } = themes.getSnapshot().preference
    return theme === 'system' ? 'auto' : theme
  },
  set: scheme => themes.apply({ theme: scheme === 'auto' ? 'system' : scheme }),
  clear: themes.reset,
  subscribe: update => (end = themes.bindAndFire(() => update(manager.get('auto')))),
  unsubscribe: () => end?.(),
}

export const Provider = (props: React.PropsWithChildren) => <MantineProvider colorSchemeManager={manager} {...props} />
