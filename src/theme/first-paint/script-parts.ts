// The first-paint scripts are constant strings: a bundler may rewrite a function, and its text with it.

/** JSON that cannot end a script element or open a comment in it. */
export function toScriptJson(data: unknown): string {
  return JSON.stringify(data).replace(
    /[<\u2028\u2029]/g,
    char => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** Declares `root`, and `attempt`, `matches` and `write` as storage.ts, environment.ts and document.ts have them. */
export const SCRIPT_HELPERS =
  `const root=document.documentElement,` +
  `attempt=work=>{try{return work()}catch{}},` +
  `matches=query=>window.matchMedia?.(query).matches,` +
  `classesOf=text=>text?.match(/[^ \\t\\n\\f\\r]+/g)??[],` +
  `write=(attributes,text,others)=>{for(const name of attributes)` +
  `if(name=="class")for(const item of[...others,text].flatMap(classesOf))root.classList.toggle(item,classesOf(text).includes(item));` +
  `else text==null?root.removeAttribute(name):root.setAttribute(name,text)};`
