import { Suspense } from 'react'
import RootLayout from './root-layout.jsx'

export default function Layout({ children }) {
  return (
    <Suspense>
      <RootLayout>{children}</RootLayout>
    </Suspense>
  )
}
