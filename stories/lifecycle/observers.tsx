import { useEffect, useRef } from 'react'
import { useBind, useStore } from 'themebind/react'
import type { Climate, Meter } from './model'

export interface ObserverProps {
  meter: Meter<Climate>
}

// #region lesson
/** Renders at every change. */
export function WholeValue({ meter }: ObserverProps) {
  const { temperature, humidity } = useStore(meter.source)
  useEffect(() => meter.countRender())
  return (
    <p>
      {temperature} °C · {humidity}%
    </p>
  )
}

/** Renders only when the temperature changes. */
export function Selection({ meter }: ObserverProps) {
  const temperature = useStore(meter.source, climate => climate.temperature)
  useEffect(() => meter.countRender())
  return <p>{temperature} °C</p>
}

/** Renders once, and then writes to its element. */
export function Binding({ meter }: ObserverProps) {
  const gauge = useRef<HTMLProgressElement>(null)
  useBind(meter.source, ({ humidity }) => gauge.current?.setAttribute('value', String(humidity)))
  useEffect(() => meter.countRender())
  return <progress ref={gauge} aria-label="Humidity gauge" max={100} value={meter.source.getSnapshot().humidity} />
}
// #endregion
