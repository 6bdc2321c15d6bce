import type { Axis } from '../axes.js'
import { SCRIPT_HELPERS, toScriptJson } from './script-parts.js'
import type { Layer } from '../snapshot.js'

/** A script element that has run. It leaves its `forced` and `initial` here until its provider hydrates. */
export type ThemeScriptElement = HTMLScriptElement & { themebind?: Layer | undefined }

const RESOLVE_AXES =
  `const tag=document.currentScript,layer=attempt(()=>tag.themebind=JSON.parse(tag.dataset.themebind));` +
  `let scheme,color;` +
  `for(const{name,key,values,preferences,system,attributes,texts,schemes,colors,...axis}of axes){` +
  // The precedence of snapshot.ts.
  `let value=[layer?.forced?.[name],attempt(()=>read(key)),layer?.initial?.[name],axis.default].find(value=>preferences.includes(value));` +
  `if(system&&value=="system")value=system.find(([query])=>matches(query))?.[1]??values[0];` +
  `const at=values.indexOf(value);` +
  `write(attributes,texts[at],texts);` +
  `scheme=schemes[at]||scheme;color=colors[at]||color}`

const WRITE_COLOR_SCHEME = `if(scheme||root.style.colorScheme)root.style.colorScheme=scheme??"";`

const WRITE_THEME_COLOR =
  `const find=()=>document.querySelectorAll("meta[name=theme-color]");` +
  `if(color&&!find().length)document.head.appendChild(document.createElement("meta")).name="theme-color";` +
  `for(const meta of find()){meta.dataset.original??=meta.content;meta.content=color??meta.dataset.original}`

/** `read` is the storage's expression. The text holds nothing of a request, so its hash is constant. */
export function writeScript(
  axes: readonly Axis[],
  read: string | undefined,
  colorScheme: boolean,
  themeColor: boolean,
): string {
  const body =
    SCRIPT_HELPERS + RESOLVE_AXES + (colorScheme ? WRITE_COLOR_SCHEME : '') + (themeColor ? WRITE_THEME_COLOR : '')
  return `((axes,read)=>{${body}})(${toScriptJson(axes)},key=>${read ?? null})`
}
