// Importing this first gives a program a page, as a component test has one.
import { createRequire } from 'node:module'

const { JSDOM } = createRequire(import.meta.url)('jsdom')
const { window } = new JSDOM('<!doctype html><body>', { url: 'https://example.test/' })
for (const name of Object.getOwnPropertyNames(window))
  if (!(name in globalThis)) Object.defineProperty(globalThis, name, { configurable: true, get: () => window[name] })
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
