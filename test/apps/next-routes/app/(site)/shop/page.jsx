import { Picker } from '@/lib/picker.jsx'

export default function Page() {
  return (
    <>
      <h1>/shop</h1>
      <Picker />
    </>
  )
}
