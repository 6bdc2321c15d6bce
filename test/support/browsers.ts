import { chromium, firefox } from 'playwright'
import { findProgram } from './programs.js'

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
