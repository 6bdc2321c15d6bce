import { dig, isObject, type Json } from './json.js'

const SASS = 'This is Sass, not CSS. Compile it, as with `npx sass in.scss out.css`, and import the CSS'
const LESS = 'This is Less, not CSS. Compile it, as with `npx -p less lessc in.less out.css`, and import the CSS'

const BY_ENDING: [RegExp, string][] = [
  [/\.s[ac]ss$/i, SASS],
  [/\.less$/i, LESS],
  [/\.json5$/i, 'JSON5 is not read. Convert it to JSON, as with `npx json5 in.json5 -o out.json`'],
  [/\.ya?ml$/i, 'YAML is not read. Convert it to JSON, as with `npx js-yaml in.yaml > out.json`'],
  [/\.[cm]?js$/i, 'JavaScript is never run. Write its tokens to a JSON file, and import that'],
]

/** For a file whose ending is that of a form that is not read: what it is, and what to import in its place. */
export function formByEnding(path: string): string | undefined {
  return BY_ENDING.find(([ending]) => ending.test(path))?.[1]
}

const SASS_SYNTAX = /^[ \t]*(\$[\w-]+[ \t]*:|@(use|forward)[ \t]+["'])|#\{\$/m
const OTHER_THAN_CSS = /^[ \t]*(\/\/|@(mixin|include|each|if)\b|@[\w-]+:)|:[ \t]*[$@][\w-]/m

/** The same for a stylesheet that needs compiling. One that holds plain CSS does not, whatever its ending. */
export function preprocessorOf({ path, text }: { path: string; text: string }): string | undefined {
  const code = text.replace(/\/\*[^]*?(\*\/|$)/g, '')
  if (SASS_SYNTAX.test(code)) return SASS
  return OTHER_THAN_CSS.test(code) ? formByEnding(path) : undefined
}

/** The same for JSON that holds a theme in a form of its own. */
export function formOfJson(json: Json | undefined): string | undefined {
  const schemes = dig(json, 'schemes')
  const isMaterial = isObject(schemes) && Object.values(schemes).some(one => typeof dig(one, 'onPrimary') === 'string')
  return isMaterial
    ? 'This is the JSON of Material Theme Builder, which is not read. Export "Web (CSS)" there, and import its css folder'
    : undefined
}
