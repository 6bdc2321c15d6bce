import tailwind from '@tailwindcss/vite'
import react from '@vitejs/plugin-react'
import { themebind } from 'themebind/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [tailwind(), react(), themebind({ manager: './src/themes.ts' })],
})
