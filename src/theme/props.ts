import { textOf, type Axis } from './axes.js'
import { classesOf } from './document.js'
import type { Choice } from './types.js'

/** Attributes that carry a theme, named as React props. */
export interface ThemeProps {
  /** The classes of the axes that use `class`. */
  className?: string
  /** The attribute of each other axis. */
  [attribute: `data-${string}`]: string
}

/** The props for the axes that `choice` gives a value. They are those of `<html>`, or of a scope. */
export function toProps(axes: readonly Axis[], choice: Choice, isScope?: boolean): ThemeProps {
  const props: ThemeProps = {}
  const classes: string[] = []
  for (const axis of axes) {
    const text = textOf(axis, choice)
    if (text === undefined) continue
    for (const name of axis.attributes) {
      if (name !== 'class') props[name as `data-${string}`] = text
      else classes.push(...classesOf(text.trim() || (isScope || axis.noscript ? blankClass(axis) : '')))
    }
  }
  if (classes.length) props.className = classes.join(' ')
  return props
}

/**
 * On `<html>` no class is enough to mean a value. A scope or a target needs one, or it would inherit.
 * So does a server under `noscript`, or the system would overrule it.
 */
export function blankClass(axis: Axis): string {
  return `themebind-${axis.name}`
}
