import { ThemeScope, useTheme } from 'themebind/react'
import { themes } from '../theme/themes'
import { Segmented } from './controls'
import { Icon } from './icon'

const modeIcons = { light: 'sun', dark: 'moon', system: 'screen' } as const

export function ThemePicker() {
  const { preference, resolved, system } = useTheme(themes)
  // It marks what shows. Under a force, such as a story's pin, that is not the preference.
  const followsSystem = preference.mode === 'system' && resolved.mode === system.mode
  return (
    <div className="row">
      <Segmented
        label="Mode"
        options={themes.axes.mode.preferences}
        value={followsSystem ? 'system' : resolved.mode}
        onChange={mode => themes.apply({ mode })}
        decorate={mode => <Icon name={modeIcons[mode]} size={14} />}
      />
      <Segmented
        label="Brand"
        options={themes.axes.brand.preferences}
        value={resolved.brand}
        onChange={brand => themes.apply({ brand })}
        decorate={brand => <ThemeScope as="span" className="brand-dot" manager={themes} value={{ brand }} />}
      />
      <Segmented
        label="Density"
        options={themes.axes.density.preferences}
        value={resolved.density}
        onChange={density => themes.apply({ density })}
      />
    </div>
  )
}
