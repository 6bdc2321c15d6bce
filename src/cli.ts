#!/usr/bin/env node
import { run } from './import/command/run.js'
import { ThemeManager } from './theme/theme-manager.js'

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

process.exitCode = run(process.argv.slice(2), {
  css: theme => new ThemeManager(theme).css,
  out: text => process.stdout.write(text),
  error: text => process.stderr.write(text),
})
