import { AdminThemed } from '@/lib/themed.jsx'

export default function Layout({ children }) {
  return <AdminThemed>{children}</AdminThemed>
}
