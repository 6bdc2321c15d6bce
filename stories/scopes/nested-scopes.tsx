import { Page, ThemePicker } from '../ui'
import { ScopeCard } from './scope-card'
import './scopes.css'

export function NestedScopes() {
  return (
    <Page
      title="Nested scopes"
      lede="A scope sets some axes and inherits the others, at any depth. Change the brand or the density to see how far each reaches."
      aside={<ThemePicker />}
    >
      {/* #region lesson */}
      <ScopeCard title="Outer" value={{ mode: 'dark' }}>
        <ScopeCard title="Middle" value={{ mode: 'light', brand: 'fern' }}>
          <div className="columns">
            <ScopeCard title="Inner" value={{ mode: 'dark', density: 'compact' }} />
            <ScopeCard title="Sibling" value={{ brand: 'ember' }} />
          </div>
        </ScopeCard>
      </ScopeCard>
      {/* #endregion */}
    </Page>
  )
}
