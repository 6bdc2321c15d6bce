import { themebind } from 'themebind/vite'

export default { plugins: [themebind({ manager: './src/themes.js' })] }
