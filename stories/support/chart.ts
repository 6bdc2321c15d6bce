/** The colour of the tallest bar, which stands in the middle of the plot. */
export function barColor(chart: HTMLCanvasElement): string {
  const x = chart.width / 2 + 18 * devicePixelRatio
  const [red, green, blue] = chart.getContext('2d')!.getImageData(x, chart.height * 0.6, 1, 1).data
  return `rgb(${red}, ${green}, ${blue})`
}
