import { Themed } from '@/lib/themed.jsx'

export default function Layout({ children }) {
  return <Themed>{children}</Themed>
}
