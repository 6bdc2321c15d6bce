import { ThemeScope } from 'themebind/react'
import { App } from '../app/app'
import { Page, PaneName } from '../ui'
import { toOverrides } from './look'
import { tenants } from './server'
import './studio.css'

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
