// Written by `npm run generate` from read-cookie.source.ts. Edit that file, not this one.

export const READ_COOKIE: string =
  '(r,o)=>{try{let t=`${encodeURIComponent(o)}=`,n=r.split(";").map(e=>e.trim()).find(e=>e.startsWith(t));return n&&decodeURIComponent(n.slice(t.length).replace(/^"(.*)"$/,"$1"))}catch{return}}'
