import { createFileRoute, Link } from '@tanstack/react-router'
import { Toggle } from '../toggle.jsx'

export const Route = createFileRoute('/forced')({
  staticData: { forced: { theme: 'dark' } },
  component: () => (
    <main>
      <Toggle />
      <Link to="/">Home</Link>
    </main>
  ),
})
