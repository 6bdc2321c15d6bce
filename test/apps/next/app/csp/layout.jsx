import { headers } from 'next/headers'
import { Themed } from '../../lib/themed.jsx'
import { Document } from '../../lib/document.jsx'

export default async function Layout({ children }) {
  return (
    <Document>
      <Themed nonce={(await headers()).get('x-nonce')}>{children}</Themed>
    </Document>
  )
}
