import { ThemeManager } from 'themebind'
import { htmlAttributes } from 'themebind/server'
import { DARK } from './support.js'

export function themesOf(axes) {
  return Object.entries(axes).reduce(
    (themes, [name, { values }]) => themes.flatMap(theme => values.map(value => ({ ...theme, [name]: value }))),
    [{}],
  )
}

/** The attributes that a manager gives `<html>`. */
export function attributesOf(manager, theme) {
  const { className = '', style: _, suppressHydrationWarning: __, ...data } = htmlAttributes(manager, theme)
  return { class: className, ...data }
}

/** The system on which a theme shows by itself, or a light one. */
function systemOf(axes, theme) {
  const [name, { system, values } = {}] = Object.entries(axes).find(([, axis]) => axis.system) ?? []
  return system && theme[name] === (system[DARK] ?? values[0]) ? 'dark' : 'light'
}

/** Runs in the page. Gives the variables that its content computes, and for `light-dark()` the colour that shows. */
function computeAll(jobs) {
  const root = document.documentElement
  const [style, content] = [document.querySelector('style'), document.querySelector('p')]
  const read = name => {
    const value = getComputedStyle(content).getPropertyValue(`--${name}`)
    if (!value.startsWith('light-dark('))
      return value
        .replace(/\/\*[^]*?\*\//g, '')
        .replace(/\s+/g, ' ')
        .trim()
    content.style.color = value
    return getComputedStyle(content).color
  }
  return jobs.map(({ sheets, names, pages }) =>
    sheets.map(css => {
      style.textContent = css
      return pages.map(attributes => {
        for (const name of root.getAttributeNames()) if (name !== 'lang') root.removeAttribute(name)
        for (const [name, value] of Object.entries(attributes)) root.setAttribute(name, value)
        return names.map(read)
      })
    }),
  )
}

/**
 * For each `{ css, theme, names }`, the variables that differ between the original and its import, in any of `themes`.
 * One page serves them all, and is asked once for each colour scheme of the system. A theme is shown on the system
 * that gives it by itself, or with `isOnEverySystem` on both.
 */
export async function findDifferences(page, imports, isOnEverySystem = false) {
  await page.setContent('<!doctype html><html lang="en"><style></style><body><main><p>Text')
  const managers = imports.map(({ theme }) => new ThemeManager(theme))
  const differences = imports.map(() => [])
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme })
    const shown = imports.map(({ theme: { axes }, themes = themesOf(axes) }) =>
      themes.filter(theme => isOnEverySystem || systemOf(axes, theme) === colorScheme),
    )
    const jobs = imports.map(({ css, names }, at) => ({
      sheets: [css, managers[at].css],
      names,
      pages: shown[at].map(theme => attributesOf(managers[at], theme)),
    }))
    const results = await page.evaluate(computeAll, jobs)
    results.forEach(([original, imported], at) =>
      shown[at].forEach((theme, row) =>
        imports[at].names.forEach((name, column) => {
          const [expected, given] = [original[row][column], imported[row][column]]
          if (expected !== given) differences[at].push({ theme, name, expected, given })
        }),
      ),
    )
  }
  return differences
}
