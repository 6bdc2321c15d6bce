import { describe, expect, test } from 'vitest'
import { bundle } from '../support/bundle.js'
import { BROWSERS, withBrowser } from '../support/pages.js'

const contents = `
  import { createRoot } from 'react-dom/client'
  import { createCollection, createStore } from 'themebind'
  import { useEntity, useStore } from 'themebind/react'

  const text = createStore('ad')
  const rows = createCollection({ items: [{ id: 1, text: 'ad' }] })
  const Fields = () => [
    <input key="store" value={useStore(text)} onChange={event => text.set(event.target.value)} />,
    <input key="row" value={useEntity(rows, 1).data.text} onChange={event => rows.update(1, { text: event.target.value })} />,
  ]
  createRoot(document.body.appendChild(document.createElement('div'))).render(<Fields />)`

describe.each(BROWSERS)('%s', name => {
  const newPage = withBrowser(name)

  test('the caret stays put in a controlled input that writes to a store or a collection', async () => {
    const page = await newPage()
    await page.addScriptTag({ content: await bundle({ contents }, { format: 'iife', minify: true }) })
    for (const input of [0, 1].map(at => page.locator('input').nth(at))) {
      await input.focus()
      await input.evaluate(element => element.setSelectionRange(1, 1))
      await page.keyboard.type('bc')
      expect(await input.evaluate(element => [element.value, element.selectionStart])).toEqual(['abcd', 3])
    }
  })
})
