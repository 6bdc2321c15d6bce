export function loader() {
  throw Error('The database is down')
}

export default function Throws() {
  return null
}
