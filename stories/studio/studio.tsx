import { useLayoutEffect, type ReactNode } from 'react'
import { ThemeScope, useStore } from 'themebind/react'
import { App } from '../app/app'
import { studioIsOpen } from '../theme/storage'
import { themes, type Theme } from '../theme/themes'
import { Page, PaneName } from '../ui'
import { Actions, BrandControl, Slider } from './controls'
import { StudioProvider, useStudio } from './model'
import { Ratios } from './ratios'
import './studio.css'

// #region lesson
/** It renders at each step of a drag. Its children are the same elements, and follow through their variables. */
function Preview({ mode, children }: { mode: Theme['mode']; children: ReactNode }) {
  const overrides = useStore(useStudio().overrides)
  return (
    <ThemeScope
      as="section"
      className="studio-pane"
      aria-label={`Preview, ${mode}`}
      value={{ mode }}
      overrides={overrides}
    >
      <PaneName value={mode}>{children}</PaneName>
    </ThemeScope>
  )
}
// #endregion

export function Studio() {
  // Before the first paint, so that a stored theme does not flash in. An app that always has its overrides needs none of this.
  useLayoutEffect(() => {
    studioIsOpen.set(true)
    return () => studioIsOpen.set(false)
  }, [])
  return (
    <StudioProvider>
      <div className="studio">
        <Page
          title="Theme studio"
          lede="Any brand colour becomes a readable light and dark theme. Only the two previews have it until you apply it."
        >
          <div className="card">
            <div className="studio-controls">
              <BrandControl />
              <Slider label="Radius" name="radius" min={0} max={20} />
              <Slider label="Text size" name="textSize" min={12} max={18} />
            </div>
            <Actions />
          </div>
          <div className="columns studio-previews">
            {themes.axes.mode.values.map(mode => (
              <Preview key={mode} mode={mode}>
                <App />
                <Ratios />
              </Preview>
            ))}
          </div>
        </Page>
      </div>
    </StudioProvider>
  )
}
