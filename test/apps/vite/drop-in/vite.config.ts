import react from '@vitejs/plugin-react'
import { themebind } from 'themebind/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [react(), themebind({ nextThemes: { attribute: 'class', storageKey: 'theme-mode' } })],
})
