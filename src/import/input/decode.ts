import { problem } from '../problems.js'

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true })
    // Unless it streams, some versions of Node read Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    return undefined
  }
}

/** A theme file starts with an ASCII character, so a zero byte gives UTF-16 away where there is no mark. */
function wideEncoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

const GUESSED = 'The file is not UTF-8, and was read as Windows-1252. If that is wrong, save it as UTF-8'

/** The text of a file, with no byte-order mark and with `\n` for every line ending. `doubt` owns up to a guess. */
export function decode(bytes: Buffer, file: string): { text: string; doubt?: string } {
  const wide = wideEncoding(bytes)
  const declared = /^@charset "([\w-]+)"/.exec(bytes.toString('latin1', 0, 64))?.[1]
  const certain = decodeAs(wide ?? 'utf-8', bytes) ?? (declared && decodeAs(declared, bytes))
  const text = wide ? certain : (certain ?? decodeAs('windows-1252', bytes))
  if (text === undefined || text.includes('\0')) {
    throw problem({ file }, 'The file is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8, or unzip it')
  }
  return {
    text: text.replace(/^\ufeff+/, '').replace(/\r\r?\n|\r/g, '\n'),
    doubt: text === certain ? undefined : GUESSED,
  }
}
