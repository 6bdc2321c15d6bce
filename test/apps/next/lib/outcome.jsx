import { Toggle } from './toggle.jsx'

export function Outcome({ name }) {
  return (
    <main>
      <h1>{name}</h1>
      <Toggle />
    </main>
  )
}
