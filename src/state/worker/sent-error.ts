// Cloning drops the name and the fields of an error, and refuses a whole object for one function in it.
// So what was thrown crosses threads in parts.

type Fields = [name: string, part: Part][]

/** An error as it crosses threads. */
export interface SentError {
  name: string
  message: string
  stack?: string | undefined
  fields?: Fields
}

type Part = SentError | { value: unknown } | { shell: object; fields: Fields }

/** What `work` gives, unless it throws. Anything may be thrown, and even looking at it can fail. */
function unlessThrown<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

function textOf(value: unknown, name: keyof Error): string | undefined {
  const text = unlessThrown(() => (value as Error)[name])
  return typeof text === 'string' ? text : undefined
}

function messageOf(thrown: unknown): string {
  return textOf(thrown, 'message') ?? unlessThrown(() => String(thrown)) ?? 'A value without a text was thrown'
}

const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)
const isError = (value: unknown) => value instanceof Error || tagOf(value) === 'Error'

/** The error for something that could not be done, with the reason after `context`. */
export function failure(context: string, reason: unknown): SentError {
  return { name: textOf(reason, 'name') ?? 'Error', message: `${context}: ${messageOf(reason)}` }
}

/** All that can be cloned of what was thrown. It arrives as an Error, whose `cause` it is if it has no fields to give. */
export function toSentError(thrown: unknown): SentError {
  const described = new Map<unknown, Part>()

  function describeError(error: unknown): SentError & { fields: Fields } {
    const [name = 'Error', stack] = [textOf(error, 'name'), textOf(error, 'stack')]
    return { name, message: messageOf(error), stack, fields: [] }
  }

  function withFields<P extends Part & { fields: Fields }>(part: P, from: object): P {
    described.set(from, part)
    for (const name of Object.getOwnPropertyNames(from)) {
      const field = unlessThrown(() => describe((from as Record<string, unknown>)[name]))
      if (field) part.fields.push([name, field])
    }
    return part
  }

  function describe(value: unknown): Part | undefined {
    if (described.has(value)) return described.get(value)
    if (isError(value)) return withFields(describeError(value), value as Error)
    if (Array.isArray(value)) return withFields({ shell: [], fields: [] }, value)
    if (value && Object.getPrototypeOf(value) === Object.prototype) return withFields({ shell: {}, fields: [] }, value)
    return { value: structuredClone(value) }
  }

  const sent = describeError(thrown)
  unlessThrown(() => {
    if (isError(thrown) || tagOf(thrown) === 'Object') withFields(sent, thrown as object)
    else sent.fields.push(['cause', describe(thrown)!])
  })
  return sent
}

/** The fields that an error has without listing them. */
const UNLISTED = ['message', 'stack', 'cause', 'errors']

export function fromSentError(sent: SentError): Error {
  const built = new Map<Part, object>()

  function build(part: Part): unknown {
    if ('value' in part) return part.value
    if (built.has(part)) return built.get(part)
    const isShell = 'shell' in part
    const whole = isShell ? part.shell : toError(part)
    built.set(part, whole)
    for (const [name, field] of part.fields ?? []) {
      // Assigning `__proto__` would change the prototype.
      if (Object.hasOwn(whole, name)) Reflect.set(whole, name, build(field))
      else {
        const enumerable = isShell || !UNLISTED.includes(name)
        Object.defineProperty(whole, name, { value: build(field), enumerable, writable: true, configurable: true })
      }
    }
    return whole
  }

  return build(sent) as Error
}

function toError({ name, message, stack }: SentError): Error {
  return Object.assign(Error(message), { name }, stack && { stack })
}
