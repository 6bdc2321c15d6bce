export const WHITE = 'rgb(255, 255, 255)'
export const BLACK = 'rgb(0, 0, 0)'
