import react from '@vitejs/plugin-react'
import { themebind } from 'themebind/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  cacheDir: '../node_modules/.vite-drop-in',
  plugins: [react(), themebind({ nextThemes: { attribute: 'class', storageKey: 'theme-mode' } })],
})
