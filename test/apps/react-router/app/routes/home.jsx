import { Link } from 'react-router'
import { Toggle } from '../toggle.jsx'

export default function Home() {
  return (
    <main>
      <Toggle />
      <Link to="/forced">Forced page</Link>
    </main>
  )
}
