import { useEffect, useRef } from 'react'
import { useStore } from 'themebind/react'
import { themes } from '../theme/themes'
import { kilowatts } from './format'
import { useSolar } from './model'
import { paintChart } from './paint-chart'

/** It renders when its data changes. A change of theme only repaints it. */
export function OutputChart() {
  const hourly = useStore(useSolar().hourly)
  const ref = useRef<HTMLCanvasElement>(null)

  useEffect(() => {
    const canvas = ref.current!
    const unbind = themes.bindAndFire(({ tokens }) => paintChart(canvas, hourly, tokens))
    const resizes = new ResizeObserver(() => paintChart(canvas, hourly, themes.getSnapshot().tokens))
    resizes.observe(canvas)
    return () => {
      unbind()
      resizes.disconnect()
    }
  }, [hourly])

  const peak = kilowatts(Math.max(...hourly.map(({ power }) => power)))
  return (
    <div className="app-chart">
      <canvas ref={ref} role="img" aria-label={`Output by hour, with a peak of ${peak}`} />
    </div>
  )
}
