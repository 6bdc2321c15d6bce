import '@mantine/core/styles.css'
import { Button, useMantineColorScheme } from '@mantine/core'

export { Provider } from '../src/mantine'
export { Button }

export function Picker() {
  const { colorScheme, setColorScheme } = useMantineColorScheme()
  return (
    <>
      {Object.entries({ light: 'light', dark: 'dark', system: 'auto' }).map(([id, scheme]) => (
        <Button key={id} id={id} variant="default" onClick={() => setColorScheme(scheme)}>
          {id}
        </Button>
      ))}
      <output>{colorScheme.replace('auto', 'system')}</output>
    </>
  )
}
