import { StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { TrackerProvider } from '../../../stories/tracker/model.js'
import { Tracker } from '../../../stories/tracker/tracker.js'

const transport = {
  // Through its cache, Chromium would make a request wait for an open one to the same URL.
  fetch: (path, init) => fetch(path, { ...init, cache: 'no-store' }),
  listen(team, receive) {
    const events = new EventSource(`/pushes/${team}`)
    events.addEventListener('message', event => receive(JSON.parse(event.data)))
    events.addEventListener('open', () => document.body.setAttribute('data-connected', ''))
    return () => events.close()
  },
}

function App() {
  return (
    <TrackerProvider transport={transport} {...JSON.parse(document.getElementById('props').text)}>
      <Tracker />
    </TrackerProvider>
  )
}

hydrateRoot(
  document.querySelector('main'),
  <StrictMode>
    <App />
  </StrictMode>,
)
