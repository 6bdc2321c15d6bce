import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

/** What an editor shows when the pointer rests on the end of `text` in the file. It asks TypeScript's language server. */
export async function hover(file: string, text: string): Promise<string> {
  const server = spawn(process.execPath, [resolve('node_modules/typescript/bin/tsc'), '--lsp', '--stdio'])
  const waiting = []
  let received = Buffer.alloc(0)

  function send(message) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }
  const ask = (method, params?) => new Promise(answer => send({ id: waiting.push(answer), method, params }))

  server.stdout.on('data', chunk => {
    received = Buffer.concat([received, chunk])
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(String(received)));) {
      const end = header[0].length + Number(header[1])
      if (received.length < end) return
      const { id, method, result } = JSON.parse(String(received.subarray(header[0].length, end)))
      received = received.subarray(end)
      if (!method) waiting[id - 1](result)
      else if (id !== undefined) send({ id, result: null })
    }
  })

  const source = readFileSync(file, 'utf8')
  const uri = pathToFileURL(file).href
  const lines = source.slice(0, source.indexOf(text) + text.length - 1).split('\n')
  try {
    await ask('initialize', { processId: process.pid, rootUri: pathToFileURL('.').href, capabilities: {} })
    send({ method: 'initialized', params: {} })
    send({
      method: 'textDocument/didOpen',
      params: { textDocument: { uri, languageId: 'typescriptreact', version: 1, text: source } },
    })
    const position = { line: lines.length - 1, character: lines.at(-1).length }
    return (await ask('textDocument/hover', { textDocument: { uri }, position })).contents.value
  } finally {
    server.stdin.end()
    server.kill()
  }
}
