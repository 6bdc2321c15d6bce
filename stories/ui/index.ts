export { Button, Field, Segmented, Switch } from './controls'
export { Icon, type IconName } from './icon'
export { Badge, Card, IconTile, Notice, Page, Stat, type Tone } from './surfaces'
export { ThemePicker } from './theme-picker'
