import { Outcome } from '../../../../../lib/outcome.jsx'

export default function NotFound() {
  return <Outcome name="not-found" />
}
