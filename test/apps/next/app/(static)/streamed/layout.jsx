import { Toggle } from '../../../lib/toggle.jsx'

export default function Layout({ children }) {
  return (
    <>
      <Toggle />
      {children}
    </>
  )
}
