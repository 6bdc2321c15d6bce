export default function Page() {
  return <h1>/shop/forced</h1>
}
