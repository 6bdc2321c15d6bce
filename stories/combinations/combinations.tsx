import { ThemeScope } from 'themebind/react'
import { combinations, nameOf } from '../theme/combinations'
import { themes, type Theme } from '../theme/themes'
import { Button, IconTile, Page, Stat, ThemeSummary } from '../ui'
import './combinations.css'

// #region lesson
function Sample({ theme }: { theme: Theme }) {
  return (
    <ThemeScope as="section" className="card" aria-label={nameOf(theme)} manager={themes} value={theme}>
      <div>
        <ThemeSummary />
      </div>
      <div className="row spread">
        <Stat label="Capacity">240 kW</Stat>
        <IconTile name="bolt" />
      </div>
      <Button variant="primary" onClick={() => themes.apply(theme)}>
        Use this theme
      </Button>
    </ThemeScope>
  )
}
// #endregion

const byBrand = themes.axes.brand.values.flatMap(brand => combinations.filter(theme => theme.brand === brand))

export function Combinations() {
  return (
    <Page
      title="All combinations"
      lede={`The same card in each of the ${combinations.length} themes, from one stylesheet. Every card is a scope that sets all three axes.`}
    >
      <div className="combinations">
        {byBrand.map(theme => (
          <Sample key={nameOf(theme)} theme={theme} />
        ))}
      </div>
    </Page>
  )
}
