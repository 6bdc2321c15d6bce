import { Header } from '../lib/header.jsx'

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <Header />
        {children}
      </body>
    </html>
  )
}
