import { ThemeScope, useTheme } from 'themebind/react'
import { themes } from '../theme/themes'
import { Segmented } from './controls'
import { Icon } from './icon'

const modeIcons = { light: 'sun', dark: 'moon', system: 'screen' } as const

export function ThemePicker() {
  const preference = useTheme(themes, theme => theme.preference)
  return (
    <div className="row">
      <Segmented
        label="Mode"
        options={themes.axes.mode.preferences}
        value={preference.mode}
        onChange={mode => themes.apply({ mode })}
        decorate={mode => <Icon name={modeIcons[mode]} size={14} />}
      />
      <Segmented
        label="Brand"
        options={themes.axes.brand.preferences}
        value={preference.brand}
        onChange={brand => themes.apply({ brand })}
        decorate={brand => <ThemeScope as="span" className="brand-dot" manager={themes} value={{ brand }} />}
      />
      <Segmented
        label="Density"
        options={themes.axes.density.preferences}
        value={preference.density}
        onChange={density => themes.apply({ density })}
      />
    </div>
  )
}
