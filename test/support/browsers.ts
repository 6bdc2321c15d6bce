import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, firefox } from 'playwright'

function findProgram(setting: string, names: string[]) {
  const folders = process.env.PATH?.split(delimiter) ?? []
  const path = process.env[setting] ?? names.flatMap(name => folders.map(folder => join(folder, name))).find(existsSync)
  if (!path) throw Error(`None of ${names.join(', ')} is on PATH. Install one, or set ${setting}.`)
  return path
}

export function chromiumOptions() {
  return {
    executablePath: findProgram('CHROMIUM_PATH', ['chromium', 'chromium-browser', 'google-chrome']),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
  }
}

export function launch(name: 'chromium' | 'firefox', options = {}) {
  if (name === 'chromium') return chromium.launch({ ...chromiumOptions(), ...options })
  const executablePath = findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox'])
  return firefox.launch({ channel: 'moz-firefox', executablePath, ...options })
}
