interface Tag {
  name: string
  attributes: Map<string, string>
  start: number
  end: number
}

const COMMENT = /<!--(?:-?>|[^]*?--!?>)/.source
const TAG = /<([!/]?[a-z][^\s/>]*)((?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*)>/.source
const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g

const OPENS_HEAD = ['!doctype', 'html', 'head']
/** What looks like a tag inside these is none of the head's. */
const CONTAINERS = ['script', 'style', 'title', 'noscript', 'template']
const IN_HEAD = [...OPENS_HEAD, ...CONTAINERS, 'meta', 'link', 'base']

/** The start tags up to the end of the head, whose own tags a page may leave out. Attributes are in lower case. */
function readHead(html: string): Tag[] {
  const tags: Tag[] = []
  const pattern = RegExp(`${COMMENT}|${TAG}`, 'gi')
  for (let match; (match = pattern.exec(html));) {
    const name = match[1]?.toLowerCase()
    if (!name) continue
    if (!IN_HEAD.includes(name)) break
    const pairs = [...match[2]!.toLowerCase().matchAll(ATTRIBUTE)]
    const attributes = new Map(pairs.map(([, key, ...values]) => [key!, values.join('')]))
    tags.push({ name, attributes, start: match.index, end: pattern.lastIndex })
    if (!CONTAINERS.includes(name)) continue
    const endTag = RegExp(`</${name}(?=[\\s/>])[^>]*>|$`, 'gi')
    endTag.lastIndex = pattern.lastIndex
    endTag.test(html)
    pattern.lastIndex = endTag.lastIndex
  }
  return tags
}

const isCharset = ({ name, attributes }: Tag) =>
  name === 'meta' && (attributes.has('charset') || attributes.get('http-equiv') === 'content-type')
const isViewport = ({ name, attributes }: Tag) => name === 'meta' && attributes.get('name') === 'viewport'
/** A link that preloads a style is often made a stylesheet once it has loaded. */
const isStyle = ({ name, attributes }: Tag) =>
  name === 'style' || (name === 'link' && /stylesheet/.test([...attributes.values()].join()))
/** Whether it makes no difference to the tags on which side of this one they stand. */
const isNeutral = (tag: Tag) => !isStyle(tag) && tag.name !== 'script' && !tag.attributes.has('http-equiv')

/**
 * Puts tags early in the head: after the charset, which must lie in the first 1,024 bytes, and before any stylesheet.
 * They follow the viewport too where they can, since a phone answers media queries by that.
 */
export function addToHead(html: string, added: string[]): string {
  const tags = readHead(html)
  const charset = tags.find(isCharset)
  const style = tags.find(isStyle)
  if (charset && style && style.start < charset.start) {
    const { start, end } = charset
    const moved = html.slice(start, end) + html.slice(style.start, start)
    return addToHead(html.slice(0, style.start) + moved + html.slice(end), added)
  }

  const anchor = charset ?? tags.findLast(({ name }) => OPENS_HEAD.includes(name))
  const later = tags.slice(anchor ? tags.indexOf(anchor) + 1 : 0)
  const next = later.find(tag => isViewport(tag) || !isNeutral(tag))
  const at = (next && isViewport(next) ? next : anchor)?.end ?? Number(html.startsWith('\uFEFF'))
  return html.slice(0, at) + added.map(tag => `\n    ${tag}`).join('') + html.slice(at)
}
