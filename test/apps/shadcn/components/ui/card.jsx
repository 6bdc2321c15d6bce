export function Card(props) {
  return <div data-slot="card" className="bg-card rounded-lg border p-4" {...props} />
}
