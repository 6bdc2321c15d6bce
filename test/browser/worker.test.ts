import { afterAll, describe, expect, test } from 'vitest'
import { matching } from '../support/matching.js'
import { BROWSERS, withOnePage } from '../support/pages.js'
import { scenarios } from '../state/worker/scenarios.js'
import { hydrate, serve } from './site/serve.js'

const site = await serve()
afterAll(site.close)

describe.each(BROWSERS)('%s', name => {
  const clearPage = withOnePage(name, `${site.origin}/blank`)

  async function play(scenario, url) {
    const page = await clearPage()
    await page.goto(site.url())
    await hydrate(page)
    return page.evaluate(
      ([each, from]) => window.playScenario(each, new Worker(from, { type: 'module' })).catch(String),
      [scenario, url],
    )
  }

  test.each(Object.keys(scenarios))('with a Worker it %s', async scenario => {
    expect(await play(scenario, '/worker.js')).toEqual(matching(scenarios[scenario].expected))
  })

  test('a worker that cannot be loaded rejects the calls', async () => {
    expect(await play('coalesces a burst', '/missing.js')).toContain('"add" did not finish: the worker failed')
  })
})
