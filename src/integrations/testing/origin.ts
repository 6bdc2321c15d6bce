/** The frames by which Vitest, Jest and Node run the top level of a module. */
const LOADING_A_MODULE = /runInlinedModule|\.runModule |_execModule|ModuleJob(Sync)?\.run|Module\._compile/

/** Where a subscription was opened. */
export interface Origin {
  /** The stack, from the user's own line on. */
  text: string
  /** Whether a module opened it as it was first imported. */
  byModule: boolean
}

const MAX_FRAMES_SHOWN = 10

export function captureOrigin(): Origin {
  // The default of ten frames would end inside this library.
  const errors = Error as { stackTraceLimit?: number }
  const limit = errors.stackTraceLimit
  errors.stackTraceLimit = 100
  const { stack = '' } = Error()
  errors.stackTraceLimit = limit

  const frames = stack.split('\n').filter(line => !line.startsWith('Error'))
  // The first frame is this file's, and so shows where the package is.
  const folder = /([^\s(@]*)integrations[\\/]testing[\\/]origin\./.exec(frames[0] ?? '')?.[1]
  const first = frames.findIndex(frame => !(folder && frame.includes(folder)) && !frame.endsWith('(<anonymous>)'))
  const shown = frames.slice(Math.max(first, 0)).slice(0, folder ? MAX_FRAMES_SHOWN : undefined)
  return { text: ['Opened', ...shown].join('\n'), byModule: LOADING_A_MODULE.test(stack) }
}
