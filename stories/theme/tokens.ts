import { defineTokens } from 'themebind'

// A brand supplies a palette, and a mode says which shades of it to use. Aliases join the two,
// so no rule has to name a combination.
export const tokens = defineTokens(
  {
    palette: { 50: '#efefff', 200: '#c9c8ff', 300: '#a8a6ff', 600: '#5046e5', 700: '#4036c4', 900: '#26244f' },
    color: {
      page: '#f6f6f8',
      surface: '#ffffff',
      inset: '#f0f0f4',
      line: '#e3e3ea',
      outline: '#8b8b9a',
      text: '#18181f',
      muted: '#5d5d6d',
    },
    accent: { solid: '{palette.600}', hover: '{palette.700}', soft: '{palette.50}', on: '#ffffff' },
    success: { solid: '#136c3e', soft: '#e2f6ea' },
    warning: { solid: '#835100', soft: '#fdf1d6' },
    danger: { solid: '#b4232f', soft: '#fdebec' },
    space: { xs: '4px', sm: '8px', md: '14px', lg: '20px', xl: '32px' },
    size: { control: '36px', row: '56px' },
    radius: { control: '8px', card: '14px' },
    text: { sm: '12.5px', md: '14px', lg: '16px', xl: '26px' },
    font: {
      sans: 'Inter, system-ui, sans-serif',
      mono: 'ui-monospace, Menlo, Consolas, monospace',
    },
    shadow: { card: '0 1px 2px #18181f0d', overlay: '0 20px 50px #18181f33' },
  },
  [
    {
      when: { brand: 'fern' },
      tokens: {
        palette: { 50: '#e4f7f0', 200: '#a3efd2', 300: '#5fd9ab', 600: '#08755a', 700: '#065e48', 900: '#10382e' },
        radius: { control: '18px', card: '20px' },
      },
    },
    {
      when: { brand: 'ember' },
      tokens: {
        palette: { 50: '#fff0e6', 200: '#ffcfae', 300: '#ffa56e', 600: '#b8400c', 700: '#96330a', 900: '#42230f' },
        radius: { control: '3px', card: '5px' },
      },
    },
    {
      when: { mode: 'dark' },
      tokens: {
        color: {
          page: '#0f0f14',
          surface: '#191921',
          inset: '#23232e',
          line: '#2d2d3a',
          outline: '#727285',
          text: '#f1f1f6',
          muted: '#a3a3b5',
        },
        accent: { solid: '{palette.300}', hover: '{palette.200}', soft: '{palette.900}', on: '#0f0f14' },
        success: { solid: '#6bdb9b', soft: '#143323' },
        warning: { solid: '#f5c563', soft: '#392c10' },
        danger: { solid: '#ff9aa1', soft: '#411b20' },
        shadow: { card: '0 1px 2px #00000066', overlay: '0 20px 50px #000000aa' },
      },
    },
    {
      when: { density: 'compact' },
      tokens: {
        space: { xs: '3px', sm: '6px', md: '10px', lg: '14px', xl: '22px' },
        size: { control: '30px', row: '44px' },
        text: { sm: '12px', md: '13px', lg: '14.5px', xl: '22px' },
      },
    },
  ],
)
