import { hold } from '../../graph/index.js'
import type { ThemeManager } from '../../theme/theme-manager.js'
import type { Axes, Choice, ThemeTokens } from '../../theme/types.js'

export type AnyManager = ThemeManager<Axes, ThemeTokens | undefined>
type Styles = Record<string, string>

/** Sets inline styles, and returns a function that puts back what was there. */
function setStyles({ style }: HTMLElement, styles: Styles): () => void {
  const before = Object.keys(styles).map(name => [name, style.getPropertyValue(name)] as const)
  for (const [name, value] of Object.entries(styles)) style.setProperty(name, value)
  return () => before.forEach(([name, value]) => style.setProperty(name, value))
}

function readPageColors(): Styles {
  const body = getComputedStyle(document.body)
  const backgrounds = [body, getComputedStyle(document.documentElement)].map(style => style.backgroundColor)
  return {
    'background-color': backgrounds.find(color => color !== 'rgba(0, 0, 0, 0)') ?? 'Canvas',
    color: body.color,
    'color-scheme': body.colorScheme,
  }
}

/** Only the app's CSS knows which tokens colour a page, so the page takes the theme for a moment that is never painted. */
function measurePageColors(manager: AnyManager, choice: Choice): Styles {
  const unmutes = [document.documentElement, document.body].map(element => setStyles(element, { transition: 'none' }))
  let colors!: Styles
  hold(() => {
    const release = manager.force(choice)
    colors = readPageColors()
    release()
  })
  // Reading applies the page's own colours while its transitions are still off.
  readPageColors()
  for (const unmute of unmutes) unmute()
  return colors
}

/** Storybook colours its docs by its own theme, so what they inherit from the app's page may not suit them. */
export function keepDocsReadable(): void {
  const docs = document.querySelector<HTMLElement>('.sbdocs-wrapper')
  if (!docs) return
  const channels = getComputedStyle(docs).backgroundColor.match(/[\d.]+/g) ?? []
  const [red = 255, green = 255, blue = 255, alpha] = channels.map(Number)
  if (alpha === 0) return
  setStyles(docs, { color: 'CanvasText', 'color-scheme': red + green + blue < 384 ? 'dark' : 'light' })
}

/** Gives a story's box on a docs page the colours that its own page would have. Returns a function that undoes it. */
export function paintDocsStory(canvas: HTMLElement, manager: AnyManager, pins: Choice): () => void {
  keepDocsReadable()
  return setStyles(canvas.closest<HTMLElement>('.docs-story') ?? canvas, measurePageColors(manager, pins))
}
