// Written by `npm run generate` from read-cookie.source.ts. Edit that file, not this one.

export const READ_COOKIE: string =
  '(r,o)=>{try{let e=`${encodeURIComponent(o)}=`,n=r.split(";").map(t=>t.trim()).find(t=>t.startsWith(e));return n&&decodeURIComponent(n.slice(e.length))}catch{return}}'
