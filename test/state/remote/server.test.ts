import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { Prefetched, useEntity, useIds } from 'themebind/react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createIssues, row } from '../../support/remote.js'

test('on a server, a render under Prefetched is no write, and a push is warned of', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { issues } = createIssues()
  const Page = () => `${useIds(issues)} ${useEntity(issues, 1).status} ${useEntity(issues, 2).status}`
  const html = renderToString(createElement(Prefetched, { into: issues, rows: [row(1)] }, createElement(Page)))
  expect([html, warn.mock.calls]).toEqual(['1 ready loading', []])
  issues.upsert(row(1))
  expect(warn.mock.calls.map(([text]) => text)).toEqual([expect.stringMatching('written on a server')])
})
