import { Themed } from '../../lib/themed.jsx'
import { Document } from '../../lib/document.jsx'

export default function Layout({ children }) {
  return (
    <Document>
      <Themed>{children}</Themed>
    </Document>
  )
}
