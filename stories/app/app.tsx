import { useContext, useState } from 'react'
import { Icon, PaneName, ThemePicker } from '../ui'
import { Forecast } from './forecast'
import { SolarProvider } from './model'
import { Overview } from './overview'
import { Sites } from './sites'
import './app.css'

const overview = { title: 'Overview', icon: 'chart', Content: Overview } as const
const pages = [
  overview,
  { title: 'Sites', icon: 'panel', Content: Sites },
  { title: 'Forecast', icon: 'cloud', Content: Forecast },
] as const

/** In a pane, the page around it has the title and the theme picker. */
export function App({ name = 'Daybreak' }: { name?: string }) {
  const pane = useContext(PaneName)
  const [current, setCurrent] = useState<(typeof pages)[number]>(overview)
  return (
    <SolarProvider>
      <div className="app">
        <header className="app-bar">
          <span className="app-logo">
            <Icon name="sun" size={24} /> {name}
          </span>
          <nav aria-label={pane ? `Pages, ${pane}` : 'Pages'}>
            {pages.map(page => (
              <button
                key={page.title}
                type="button"
                aria-current={page === current ? 'page' : undefined}
                onClick={() => setCurrent(page)}
              >
                <Icon name={page.icon} /> {page.title}
              </button>
            ))}
          </nav>
        </header>
        {pane ? (
          <div className="page">
            <current.Content />
          </div>
        ) : (
          <main className="page">
            <header className="row spread">
              <h1>{current.title}</h1>
              <ThemePicker />
            </header>
            <current.Content />
          </main>
        )}
      </div>
    </SolarProvider>
  )
}
