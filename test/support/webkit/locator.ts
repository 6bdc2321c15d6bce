import { until } from './session.js'

/** Runs in the page. A step is an index, a CSS selector, or `text=…` for the innermost elements with that text. */
function findAll(steps) {
  return steps.reduce(
    (found, step) => {
      if (typeof step === 'number') return [found.at(step)].filter(Boolean)
      const within = selector => [...new Set(found.flatMap(parent => [...parent.querySelectorAll(selector)]))]
      if (!step.startsWith('text=')) return within(step)
      const hasText = element =>
        !element.matches('script, style') && element.innerText?.toLowerCase().includes(step.slice(5).toLowerCase())
      return within('body *').filter(element => hasText(element) && ![...element.children].some(hasText))
    },
    [document],
  )
}

/** Runs in the page. Gives the middle of an element, once a click there would reach it. */
function clickablePoint([element]) {
  if (!element || element.disabled) return
  element.scrollIntoView({ block: 'nearest' })
  const box = element.getBoundingClientRect()
  const point = [box.x + box.width / 2, box.y + box.height / 2].map(Math.round)
  return element.contains(document.elementFromPoint(...point)) && point
}

const STATES = {
  attached: ([element]) => Boolean(element),
  detached: ([element]) => !element,
  visible: ([element]) => element?.checkVisibility({ visibilityProperty: true }),
  hidden: ([element]) => !element?.checkVisibility({ visibilityProperty: true }),
}

export function createLocator(page, steps) {
  const name = steps.join(' ')
  const narrow = step => createLocator(page, [...steps, step])
  // oxlint-disable-next-line typescript/no-implied-eval -- only its text is used
  const inPage = (body, argument?) => page.evaluate(Function('[steps, argument]', body), [steps, argument])
  const evaluateAll = (code, argument?) => inPage(`return (${code})((${findAll})(steps), argument)`, argument)
  const waitFor = ({ state = 'visible' } = {}) => until(`${name} to be ${state}`, () => evaluateAll(STATES[state]))

  async function evaluate(code, argument?) {
    await waitFor({ state: 'attached' })
    return inPage(`return (${code})((${findAll})(steps)[0], argument)`, argument)
  }

  return {
    evaluate,
    evaluateAll,
    waitFor,
    locator: narrow,
    getByText: text => narrow(`text=${text}`),
    nth: narrow,
    first: () => narrow(0),
    last: () => narrow(-1),
    count: () => evaluateAll(all => all.length),
    allTextContents: () => evaluateAll(all => all.map(element => element.textContent)),
    textContent: () => evaluate(element => element.textContent),
    getAttribute: attribute => evaluate((element, key) => element.getAttribute(key), attribute),
    focus: () => evaluate(element => element.focus()),
    click: async () => page.mouse.click(...(await until(`${name} to take a click`, () => evaluateAll(clickablePoint)))),
    async fill(text) {
      await evaluate(element => (element.focus(), element.select()))
      await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'))
    },
  }
}
