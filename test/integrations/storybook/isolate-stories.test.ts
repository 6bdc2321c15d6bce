import { createPersistedStore, createStore } from 'themebind'
import { isolateStories } from 'themebind/storybook'
import { expect, test } from 'vitest'

const story = (viewMode = 'story') => ({ viewMode, abortSignal: new AbortController().signal })

test('a story keeps its state when it renders again, and the next starts afresh', () => {
  const [store, first] = [createStore(0), story()]
  isolateStories(first)
  store.set(1)
  isolateStories({ ...first })
  expect(store.getSnapshot()).toBe(1)
  isolateStories(story())
  expect(store.getSnapshot()).toBe(0)
})

test('a Docs page is one scope', () => {
  const store = createStore(0)
  const values = ['a--docs', 'a--docs', 'b--docs'].map(id => {
    history.replaceState(null, '', `?viewMode=docs&id=${id}`)
    isolateStories(story('docs'))
    store.update(n => n + 1)
    return store.getSnapshot()
  })
  expect(values).toEqual([1, 2, 1])
})

test('storage is as the story found it when the page goes', () => {
  localStorage.setItem('draft', '"the visitor\'s"')
  isolateStories(story())
  createPersistedStore('draft', '', { parse: String }).set("the story's")
  dispatchEvent(new Event('pagehide'))
  expect({ ...localStorage }).toEqual({ draft: '"the visitor\'s"' })
})
