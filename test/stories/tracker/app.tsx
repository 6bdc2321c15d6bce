import { act, fireEvent, render } from '@testing-library/react'
import { StrictMode } from 'react'
import { afterEach, expect } from 'vitest'
import { TrackerProvider } from '../../../stories/tracker/model.js'
import { Tracker } from '../../../stories/tracker/tracker.js'
import { createNetwork } from './network.js'

export const LIST = /^GET .*\?/

const all = (selector, within = document) => [...within.querySelectorAll(selector)]
const text = selector => document.querySelector(selector)?.textContent
const nextTask = () => new Promise(resolve => setTimeout(resolve))

// jsdom has no layout.
Element.prototype.scrollIntoView = () => {}

let network
afterEach(() => network?.close())

/** Renders the Tracker over a network that the test drives. Its requests have been sent, and none is answered. */
export async function renderTracker(firstOpenId?) {
  network = await createNetwork()
  const { backend, held, transport, arrive } = network

  /** Does something, and waits until the page and the server have nothing more to do without the test. */
  async function perform(action) {
    await act(async () => void action())
    // TanStack Query tells its observers in a later task, and what they render may send a request.
    do await act(() => nextTask().then(nextTask))
    while (await act(arrive))
  }

  const buttons = name => all('button').filter(button => button.textContent.trim() === name)
  const field = label => all('.field').find(each => each.textContent === label)?.lastElementChild
  const type = (label, value) => perform(() => fireEvent.change(field(label), { target: { value } }))
  const submit = label => perform(() => fireEvent.submit(field(label).form))
  const request = pattern => held.find(({ line }) => pattern.test(line)) ?? expect.fail(`No request is ${pattern}`)
  const chosen = group => text(`[aria-label="${group}"] label:has(:checked)`)

  await perform(() =>
    render(
      <StrictMode>
        <TrackerProvider transport={transport} firstOpenId={firstOpenId}>
          <Tracker />
        </TrackerProvider>
      </StrictMode>,
    ),
  )

  return {
    table: backend.tables.web,
    colleague: backend.colleague('web'),
    held,
    perform,
    request,
    release: pattern => perform(request(pattern).release),
    fail: pattern => perform(request(pattern).fail),
    /** Answers every request, and those that follow. `newestFirst` has each reply overtake the ones before it. */
    async settle({ newestFirst = false } = {}) {
      while (held.length) await perform(held.at(newestFirst ? -1 : 0).release)
    },

    buttons,
    field,
    type,
    submit,
    async enter(label, value) {
      await type(label, value)
      await submit(label)
    },
    press: name => perform(() => buttons(name)[0].click()),
    choose: (group, option) =>
      perform(() =>
        all(`[aria-label="${group}"] label`)
          .find(label => label.textContent === option)
          .firstElementChild.click(),
      ),
    open: id =>
      perform(() =>
        all('.issue')
          .find(row => row.firstElementChild.textContent === id)
          .click(),
      ),

    chosen,
    listed: () => all('.issue > :first-child').map(cell => cell.textContent),
    rows: () => all('.issue').map(row => [...row.children].map(cell => cell.textContent)),
    highlighted: () => all('.issue[aria-current=true] > :first-child').map(cell => cell.textContent),
    pager: () => text('.issues + .row > span').trim(),
    heading: () => text('.issue-pane h2'),
    progress: () => text('.issue-pane header .badge'),
    title: () => field('Title')?.value,
    failures: () => all('.issue-pane [role=alert] .unsaved').map(notice => notice.textContent.trim()),
    elsewhere: () => all('.unsaved-elsewhere .unsaved').map(notice => notice.textContent.trim()),
  }
}

/** The same, with the list and the issue loaded. */
export async function openTracker(firstOpenId?) {
  const app = await renderTracker(firstOpenId)
  await app.settle()
  return app
}
