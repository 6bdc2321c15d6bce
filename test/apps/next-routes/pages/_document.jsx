import NextDocument, { Head, Html, Main, NextScript } from 'next/document'
import { themes } from '@/lib/themes.js'

// The tag leaves once it has painted, or its `forced` would outlast the page.
const script = `${themes.script};document.currentScript.remove()`

export default function Document({ forced }) {
  return (
    <Html lang="en">
      <Head>
        <style dangerouslySetInnerHTML={{ __html: themes.css }} />
        <script data-themebind={JSON.stringify({ forced })} dangerouslySetInnerHTML={{ __html: script }} />
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}

Document.getInitialProps = async context => {
  let forced
  const enhanceComponent = Page => {
    forced = Page.forced
    return Page
  }
  const renderPage = () => context.renderPage({ enhanceComponent })
  return { ...(await NextDocument.getInitialProps({ ...context, renderPage })), forced }
}
