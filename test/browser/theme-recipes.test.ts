import { describe, expect, test } from 'vitest'
import { bundle } from '../support/bundle.js'
import { BROWSERS, watchConsole, withBrowser } from '../support/pages.js'
import { readRecipe } from '../support/recipes.js'

/** Opens a page on which the module's exports are `window.recipe`, with its manager attached. */
async function open(page, contents, html) {
  await page.setContent(`<!doctype html>${html}`)
  const define = { 'process.env.NODE_ENV': '"production"' }
  const script = await bundle({ contents }, { format: 'iife', globalName: 'recipe', define })
  await page.addScriptTag({ content: `${script};recipe.themes.attach()` })
  return page
}

describe.each(BROWSERS)('%s', name => {
  const newPage = withBrowser(name)

  // Only Chromium can print without a dialog.
  test.runIf(name === 'chromium')('a dark page is printed in light, and is dark again afterwards', async () => {
    const page = await open(await newPage(), readRecipe('print.ts'), '<p>Text')
    await page.evaluate(() => {
      window.seen = []
      window.recipe.themes.apply({ theme: 'dark' })
      for (const event of ['beforeprint', 'afterprint'])
        addEventListener(event, () => window.seen.push(getComputedStyle(document.body).color))
    })
    await page.pdf()
    expect(await page.evaluate(() => window.seen)).toEqual(['rgb(0, 0, 0)', 'rgb(255, 255, 255)'])
  })

  test("the app's own view transition switches the theme, and animates where the browser can", async () => {
    const page = await open(
      await newPage(),
      readRecipe('reveal.ts'),
      `<style>${readRecipe('reveal.css')}</style><p>Text`,
    )
    const printed = watchConsole(page)
    const [theme, animated, able] = await page.evaluate(async () => {
      await window.recipe.reveal('dark', 10, 10)
      return [
        document.documentElement.dataset.theme,
        document.getAnimations().some(({ effect }) => effect.pseudoElement === '::view-transition-new(root)'),
        !!document.startViewTransition,
      ]
    })
    expect([theme, animated, printed]).toEqual(['dark', able, []])
  })

  test('one element keeps its transition under disableTransitions', async () => {
    const contents = `import { ThemeManager } from 'themebind'
      export const themes = new ThemeManager({ disableTransitions: true })`
    const css = `${readRecipe('knob.css')} p{transition:opacity 99s} [data-theme=dark] p{opacity:0}`
    const page = await open(await newPage(), contents, `<style>${css}</style><div class="knob">o</div><p>Text`)
    const running = await page.evaluate(() => {
      document.body.getBoundingClientRect()
      window.recipe.themes.apply({ theme: 'dark' })
      return document.getAnimations().map(animation => animation.transitionProperty)
    })
    expect(running).toEqual(['translate'])
  })
})
