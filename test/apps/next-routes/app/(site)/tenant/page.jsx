export default function Page() {
  return <h1>/tenant</h1>
}
