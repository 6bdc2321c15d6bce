export function Button(props) {
  return <button className="bg-primary text-primary-foreground rounded-lg px-4 py-2" {...props} />
}
