import { Themed } from '@/lib/themed.jsx'

export default function Layout({ children }) {
  return <Themed forced={{ theme: 'dark' }}>{children}</Themed>
}
