import { useLayoutEffect, useRef } from 'react'
import { useStore, useTheme } from 'themebind/react'
import { themes } from '../theme/themes'
import { kilowatts } from './format'
import { useSolar } from './model'
import { paintChart } from './paint-chart'

/** A canvas needs the values of the tokens, and `useTheme` gives those of the scope that it is in. */
export function OutputChart() {
  const hourly = useStore(useSolar().hourly)
  // #region lesson
  const tokens = useTheme(themes, theme => theme.tokens)
  const ref = useRef<HTMLCanvasElement>(null)

  useLayoutEffect(() => {
    const canvas = ref.current!
    const paint = () => paintChart(canvas, hourly, tokens)
    paint()
    const resizes = new ResizeObserver(paint)
    resizes.observe(canvas)
    return () => resizes.disconnect()
  }, [hourly, tokens])
  // #endregion

  const peak = kilowatts(Math.max(...hourly.map(({ power }) => power)))
  return (
    <div className="app-chart">
      <canvas ref={ref} role="img" aria-label={`Output by hour, with a peak of ${peak}`} />
    </div>
  )
}
