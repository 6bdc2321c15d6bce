import react from '@vitejs/plugin-react'
import { themebind } from 'themebind/vite'

export default { plugins: [react(), themebind({ manager: './src/themes.ts' })] }
