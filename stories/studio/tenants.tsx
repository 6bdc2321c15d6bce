import { ThemeScope } from 'themebind/react'
import { App } from '../app/app'
import { Page, PaneName } from '../ui'
import { toOverrides } from './look'
import './studio.css'

/** As they might come from a database. */
export const tenants = [
  { name: 'Sunfield', look: { brand: '#ff7f50', radius: 18, textSize: 14 } },
  { name: 'Northgrid', look: { brand: '#0a2540', radius: 2, textSize: 14 } },
  { name: 'Verdant', look: { brand: 'oklch(0.72 0.19 150)', radius: 8, textSize: 14 } },
]

export function Tenants() {
  return (
    <div className="studio">
      <Page
        title="Three tenants"
        lede="One manager and one stylesheet. Each scope has a tenant's overrides, and follows the mode in the toolbar. For a whole page, pass them to the provider."
      >
        <div className="columns studio-tenants">
          {tenants.map(({ name, look }) => (
            <ThemeScope key={name} as="section" className="studio-pane" aria-label={name} overrides={toOverrides(look)}>
              <PaneName value={name}>
                <App name={name} />
              </PaneName>
            </ThemeScope>
          ))}
        </div>
      </Page>
    </div>
  )
}
