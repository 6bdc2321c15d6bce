// Vite's runner takes only ES modules. An alias or a link can lead it to CommonJS, which the app's bundler would accept.

import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

export function isCommonJs(file: string): boolean {
  if (!/\.c?js$/.test(file) || file.includes('\0') || !existsSync(file)) return false
  const code = readFileSync(file, 'utf8')
  return /\bexports\b/.test(code) && !/(^|[;}])\s*(import|export)[\s{*"']/m.test(code)
}

/** An ES module with the exports of a CommonJS file, which Node loads. */
export function wrapCommonJs(file: string): string {
  const require = createRequire(file)
  // It may have been edited. An installed one stays, since other packages hold it too.
  if (!file.includes('/node_modules/')) delete require.cache[require.resolve(file)]
  const names = Object.keys(Object(require(file))).filter(name => /^(?!default$)[a-z_$][\w$]*$/i.test(name))
  return [
    `import { createRequire } from 'node:module'`,
    `const all = createRequire(${JSON.stringify(file)})(${JSON.stringify(file)})`,
    `export default all?.__esModule ? all.default : all`,
    ...names.map((name, at) => `const value${at} = all.${name}; export { value${at} as ${name} }`),
  ].join('\n')
}
