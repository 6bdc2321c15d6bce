import { Themed } from '../../lib/themed.jsx'
import '../../lib/globals.css'

export const generateStaticParams = () => [{ locale: 'en' }, { locale: 'de' }]

export default async function Layout({ children, params }) {
  const { locale } = await params
  return (
    <html lang={locale} className={`font-${locale}`} suppressHydrationWarning>
      <body>
        <Themed>{children}</Themed>
      </body>
    </html>
  )
}
