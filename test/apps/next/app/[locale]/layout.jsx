import { Themed } from '../../lib/themed.jsx'
import { Document } from '../../lib/document.jsx'

export const generateStaticParams = () => [{ locale: 'en' }, { locale: 'de' }]

export default async function Layout({ children, params }) {
  const { locale } = await params
  return (
    <Document lang={locale} className={`font-${locale}`}>
      <Themed>{children}</Themed>
    </Document>
  )
}
