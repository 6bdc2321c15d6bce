import MuiButton from '@mui/material/Button'
import CssBaseline from '@mui/material/CssBaseline'
import { useColorScheme } from '@mui/material/styles'

export { Provider } from '../src/mui'

export const Button = props => <MuiButton variant="contained" {...props} />

export function Picker() {
  const { mode, setMode } = useColorScheme()
  return (
    <>
      <CssBaseline />
      {['light', 'dark', 'system'].map(id => (
        <MuiButton key={id} id={id} variant="outlined" onClick={() => setMode(id)}>
          {id}
        </MuiButton>
      ))}
      <output>{mode}</output>
    </>
  )
}
