import { Links } from '@/lib/links.jsx'

export default function Page() {
  return (
    <>
      <h1>/old/forced</h1>
      <Links />
    </>
  )
}

Page.forced = { theme: 'dark' }
