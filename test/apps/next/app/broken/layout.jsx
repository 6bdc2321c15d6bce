export const dynamic = 'force-dynamic'

export default function Layout() {
  throw Error('The root layout failed')
}
