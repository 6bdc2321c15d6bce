import { Link } from 'react-router'
import { Toggle } from '../toggle.jsx'

export const handle = { forced: { theme: 'dark' } }

export default function Forced() {
  return (
    <main>
      <Toggle />
      <Link to="/">Home</Link>
    </main>
  )
}
