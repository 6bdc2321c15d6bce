import { Links } from '@/lib/links.jsx'

export default function Page() {
  return (
    <>
      <h1>/old</h1>
      <Links />
    </>
  )
}
