export default function Page() {
  return <h1>/shop/tenant</h1>
}
