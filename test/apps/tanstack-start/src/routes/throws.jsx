import { createFileRoute } from '@tanstack/react-router'

export const Route = createFileRoute('/throws')({
  loader() {
    throw Error('The database is down')
  },
  errorComponent: () => <h1>Something went wrong</h1>,
})
