// Written by `npm run generate` from parts.source.ts. Edit that file, not this one.

export const PAINT: string =
  '(a,c,...d)=>{let r=[];for(let e of[...document.scripts,document.currentScript])try{e.text===document.currentScript.text&&r.unshift({...JSON.parse(e.dataset.themebind)})}catch{}r.sort((e,s)=>s.depth-e.depth),a.map(([e,s,i,m,o,...p])=>{let n;try{n=c(s)}catch{}n=[...r.map(t=>t.forced?.[e]),n,...r.map(t=>t.initial?.[e]),m].find(t=>i.includes(t)),o&&n==="system"&&(n=o.find(([t])=>window.matchMedia?.(t).matches)?.[1]??i[0]),d.map((t,u)=>t(p[u],i.indexOf(n)))})}'

export const READ_RENAMED: string = '(r,s)=>t=>{let e=r(t);return s.find(n=>n[0]===t&&n[1]===e)?.[2]??e}'

export const SHOW_ATTRIBUTES: string =
  '(()=>{function i(t=""){return t.match(/[^ \\t\\n\\f\\r]+/g)??[]}function a(t,n,e,c){for(let o of n)if(o==="class"){let r=i(e);for(let s of[...c.flatMap(i),...r])t.classList.toggle(s,r.includes(s))}else e===void 0?t.removeAttribute(o):t.getAttribute(o)!==e&&t.setAttribute(o,e)}var d=([t,n],e)=>a(document.documentElement,t,n[e],n);return d})()'

export const SHOW_COLOR_SCHEME: string =
  '(t,e)=>document.documentElement.style.colorScheme=t[e]??document.documentElement.style.colorScheme'

export const SHOW_DATA: string = '([t,e],n)=>document.documentElement.setAttribute(t,e[n])'

export const SHOW_THEME_COLOR: string =
  '(()=>{var s=e=>[...e.querySelectorAll("meta[name=theme-color]")];function i(e,n){n&&!s(e).length&&(e.head.appendChild(e.createElement("meta")).name="theme-color");for(let r of s(e)){let{dataset:t,content:o}=r;t.shown!==o&&(t.original=o),t.shown=n??t.original,t.shown!==o&&(r.content=t.shown)}}var a=(e,n)=>e[n]===null||i(document,e[n]||void 0);return a})()'
