import { Links } from '@/lib/links.jsx'
import { Picker } from '@/lib/picker.jsx'

export default function Page() {
  return (
    <>
      <h1>/cookie</h1>
      <Picker />
      <Links />
    </>
  )
}
