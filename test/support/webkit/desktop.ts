import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findProgram } from '../programs.js'

/** A virtual display with an empty home folder. WebKitGTK has no headless mode, and takes its media features from the desktop. */
export async function startDesktop(media) {
  const home = mkdtempSync(join(tmpdir(), 'themebind-webkit-'))
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    NO_AT_BRIDGE: '1',
    GSETTINGS_BACKEND: 'memory',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    // Without GL, a view transition crashes the browser.
    LIBGL_ALWAYS_SOFTWARE: '1',
    WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
    // No media plugins, which would be scanned at each start.
    GST_PLUGIN_SYSTEM_PATH: home,
  }
  const children = []

  /** Each program leads a process group, so that what it starts ends with it. */
  function start(name, args) {
    const child = spawn(findProgram(`${name.toUpperCase()}_PATH`, [name]), args, { env, detached: true })
    children.unshift(child)
    return child
  }

  function stop() {
    process.off('exit', stop)
    for (const child of children.splice(0)) {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGTERM')
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 })
  }
  process.on('exit', stop)

  const settingsFile = join(home, 'xsettings')
  function writeSettings() {
    const theme = media.colorScheme === 'dark' ? 'Adwaita-dark' : 'Adwaita'
    const animations = Number(media.reducedMotion !== 'reduce')
    writeFileSync(settingsFile, `Net/ThemeName "${theme}"\nGtk/EnableAnimations ${animations}\n`)
  }

  const display = start('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', '1280x900x24'])
  env.DISPLAY = `:${await printed(display, display.stdout, /\d+/)}`
  writeSettings()
  const settings = start('xsettingsd', ['--config', settingsFile])
  await printed(settings, settings.stderr, /Took ownership/)

  return {
    start,
    stop,
    setMedia(changes) {
      media = { ...media, ...changes }
      writeSettings()
      settings.kill('SIGHUP')
    },
  }
}

/** Waits for a program to print `pattern`, which says that it is ready. */
function printed(child, stream, pattern) {
  return new Promise((resolve, reject) => {
    let text = ''
    stream.on('data', chunk => {
      const match = pattern.exec((text += chunk))
      if (match) resolve(match[0])
    })
    once(child, 'exit').then(() => reject(Error(`${child.spawnfile} ended early. ${text}`)), reject)
  })
}
