import tailwind from '@tailwindcss/vite'
import { themes } from './src/themes.js'

const firstPaint = {
  name: 'first-paint',
  transformIndexHtml: () => [
    { tag: 'script', children: themes.script, injectTo: 'head' },
    { tag: 'style', children: themes.css, injectTo: 'head' },
  ],
}

export default { plugins: [tailwind(), firstPaint] }
