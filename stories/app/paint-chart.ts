import type { Tokens } from '../theme/themes'

const GRID_LINES = 4
const MARGIN = { top: 8, label: 8, bottom: 24 }

/** The smallest round step whose grid holds `peak`. */
function gridStep(peak: number) {
  const least = Math.max(peak / GRID_LINES, 1)
  const unit = 10 ** Math.floor(Math.log10(least))
  return Math.ceil(least / unit) * unit
}

/** A canvas cannot use CSS variables, so it is painted with the values of the tokens. */
export function paintChart(canvas: HTMLCanvasElement, bars: { hour: number; power: number }[], tokens: Tokens) {
  const { clientWidth: width, clientHeight: height } = canvas
  canvas.width = width * devicePixelRatio
  canvas.height = height * devicePixelRatio
  const pen = canvas.getContext('2d')
  if (!pen) return
  pen.scale(devicePixelRatio, devicePixelRatio)
  pen.font = `${tokens.text.sm} ${tokens.font.sans}`
  pen.textBaseline = 'middle'

  const step = gridStep(Math.max(...bars.map(bar => bar.power)))
  const labels = Array.from({ length: GRID_LINES + 1 }, (_, line) => (line * step).toLocaleString('en'))
  const left = Math.ceil(Math.max(...labels.map(label => pen.measureText(label).width))) + MARGIN.label
  const floor = height - MARGIN.bottom
  const yOf = (power: number) => Math.round(floor - (power / (step * GRID_LINES)) * (floor - MARGIN.top))

  pen.textAlign = 'right'
  for (const [line, label] of labels.entries()) {
    pen.fillStyle = tokens.color.line
    pen.fillRect(left, yOf(line * step), width, 1)
    pen.fillStyle = tokens.color.muted
    pen.fillText(label, left - MARGIN.label, yOf(line * step))
  }

  const slot = (width - left) / bars.length
  const radius = parseFloat(tokens.radius.control) / 2
  pen.textAlign = 'center'
  bars.forEach(({ hour, power }, at) => {
    const middle = left + slot * (at + 0.5)
    pen.fillStyle = tokens.accent.solid
    pen.beginPath()
    pen.roundRect(middle - slot * 0.34, yOf(power), slot * 0.68, floor - yOf(power), [radius, radius, 0, 0])
    pen.fill()
    pen.fillStyle = tokens.color.muted
    if (hour % 3 === 1) pen.fillText(`${hour}:00`, middle, height - 8)
  })
}
