// Written by `npm run generate` from parts.source.ts. Edit that file, not this one.

export const READ_RENAMED: string = '(n,s)=>e=>{let t=n(e);return s.find(r=>r[0]===e&&r[1]===t)?.[2]??t}'

export const RESOLVE_AXES: string =
  '(c,d)=>{let n=[];for(let e of[...document.scripts,document.currentScript])try{e.text===document.currentScript.text&&n.unshift({...JSON.parse(e.dataset.themebind)})}catch{}return n.sort((e,s)=>s.depth-e.depth),c.map(([e,s,i,m,o])=>{let r;try{r=d(s)}catch{}return r=[...n.map(t=>t.forced?.[e]),r,...n.map(t=>t.initial?.[e]),m].find(t=>i.includes(t)),o&&r==="system"&&(r=o.find(([t])=>window.matchMedia?.(t).matches)?.[1]??i[0]),i.indexOf(r)})}'

export const SHOW_ATTRIBUTES: string =
  '(()=>{function c(e=""){return e.match(/[^ \\t\\n\\f\\r]+/g)??[]}function a(e,r,t,o){for(let n of r)if(n==="class"){let s=c(t);for(let i of[...o.flatMap(c),...s])e.classList.toggle(i,s.includes(i))}else t===void 0?e.removeAttribute(n):e.getAttribute(n)!==t&&e.setAttribute(n,t)}var d=(e,r)=>r.map(([t,o],n)=>a(document.documentElement,t,o[e[n]],o));return d})()'

export const SHOW_COLOR_SCHEME: string =
  '(e,t)=>document.documentElement.style.colorScheme=t.reduce((r,n,s)=>n[e[s]]??r,"")'

export const SHOW_DATA: string = '(t,e)=>e.map(([r,n],s)=>document.documentElement.setAttribute(r,n[t[s]]))'

export const SHOW_THEME_COLOR: string =
  '(()=>{var s=e=>[...e.querySelectorAll("meta[name=theme-color]")];function i(e,n){n&&!s(e).length&&(e.head.appendChild(e.createElement("meta")).name="theme-color");for(let o of s(e)){let{dataset:t,content:r}=o;t.shown!==r&&(t.original=r),o.content=t.shown=n??t.original}}var c=(e,n)=>i(document,n.reduce((o,t,r)=>t[e[r]]||o,void 0));return c})()'
