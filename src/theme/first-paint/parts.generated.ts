// Written by `npm run generate` from parts.source.ts. Edit that file, not this one.

export const PAINT: string =
  '(a,c,...d)=>{let r=[];for(let e of[...document.scripts,document.currentScript])try{e.text.trim()===document.currentScript.text.trim()&&r.unshift({...JSON.parse(e.dataset.themebind)})}catch{}r.sort((e,i)=>i.depth-e.depth),a.map(([e,i,s,m,o,...p])=>{let n;try{n=c(i)}catch{}n=[...r.map(t=>t.forced?.[e]),n,...r.map(t=>t.initial?.[e]),m].find(t=>s.includes(t)),o&&n==="system"&&(n=o.find(([t])=>window.matchMedia?.(t).matches)?.[1]??s[0]),d.map((t,u)=>t(p[u],s.indexOf(n)))})}'

export const READ_RENAMED: string = '(r,i)=>t=>{let e=r(t);return i.find(n=>n[0]===t&&n[1]===e)?.[2]??e}'

export const SHOW_ATTRIBUTES: string =
  '(()=>{function s(e=""){return e.match(/[^ \\t\\n\\f\\r]+/g)??[]}function a(e,n,t,c){for(let o of n)if(o==="class"){let i=s(t);for(let r of[...c.flatMap(s),...i])e.classList.toggle(r,i.includes(r))}else t===void 0?e.removeAttribute(o):e.getAttribute(o)!==t&&e.setAttribute(o,t)}var d=([e,n],t)=>a(document.documentElement,e,n[t],n);return d})()'

export const SHOW_COLOR_SCHEME: string =
  '(t,e)=>document.documentElement.style.colorScheme=t[e]??document.documentElement.style.colorScheme'

export const SHOW_DATA: string = '([t,e],n)=>document.documentElement.setAttribute(t,e[n])'

export const SHOW_THEME_COLOR: string =
  '(()=>{var i=e=>[...e.querySelectorAll("meta[name=theme-color]")];function s(e,n){n&&!i(e).length&&(e.head.appendChild(e.createElement("meta")).name="theme-color");for(let r of i(e)){let{dataset:t,content:o}=r;t.shown!==o&&(t.original=o),t.shown=n??t.original,t.shown!==o&&(r.content=t.shown)}}var a=(e,n)=>e[n]===null||s(document,e[n]||void 0);return a})()'
