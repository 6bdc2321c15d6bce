import { createFileRoute, Link } from '@tanstack/react-router'
import { Toggle } from '../toggle.jsx'

export const Route = createFileRoute('/')({
  component: () => (
    <main>
      <Toggle />
      <Link to="/forced">Forced page</Link>
    </main>
  ),
})
