// The layout of the reference. The Markdown plugin's own has a heading for each parameter, type parameter and return
// type, which only repeats the code. Here a declaration is its code and its comment, followed by its members.
import { makeRecursiveVisitor, ReflectionKind } from 'typedoc'
import { MarkdownTheme, MarkdownThemeContext, ModuleRouter } from 'typedoc-plugin-markdown'
import { SUPPORTING } from './arrange.js'
import { DECLARATION } from './format.js'

const PURPOSES = {
  themebind: 'Stores, collections, view models, the theme manager and tokens. It needs no React.',
  'themebind/react': 'Hooks and components.',
  'themebind/overrides': "Themes made at run time: a tenant's brand, or the user's own colour.",
  'themebind/server': "The request's theme, and the hash of the first-paint script.",
  'themebind/next': 'Providers for the App Router of Next.js.',
  'themebind/next-themes': 'A drop-in for next-themes, and a bridge from its hook to a manager.',
  'themebind/remote': 'Collections whose rows load from a server.',
  'themebind/worker': 'A store across threads.',
  'themebind/testing': 'Helpers for component tests.',
  'themebind/storybook': 'The theme toolbar, and fresh state for each story.',
  'themebind/devtools': 'Why a theme shows, and state in the Redux DevTools.',
  'themebind/vite': 'The plugin that themes the first paint of a Vite app.',
  'themebind/import': 'Reading theme files and checking their contrast, in Node.',
}

const paragraphs = (...parts) => parts.flat(Infinity).filter(Boolean).join('\n\n')
const code = lines => ['```' + DECLARATION, ...lines, '```'].join('\n')
const unfenced = block => block.replace(/^```.*\n|\n```$/g, '')

/** The members of the object types that are written out in a type. */
function membersIn(type) {
  if (type?.type === 'reflection') return type.declaration.children ?? []
  return (type?.types ?? [type?.elementType].filter(Boolean)).flatMap(membersIn)
}

/** The members that get a heading: all of a class or an interface, and elsewhere those that have a comment. */
function membersOf(model, signatures) {
  const types = signatures.flatMap(({ parameters = [], type }) => [...parameters.map(each => each.type), type])
  const inline = [model.type, ...types].flatMap(membersIn).filter(member => member.comment)
  const members = [...(model.children ?? []), ...inline].filter(({ name }) => !name.startsWith('~'))
  return members
    .filter((member, at) => members.findIndex(({ name }) => name === member.name) === at)
    .sort((a, b) => b.kindOf(ReflectionKind.Constructor) - a.kindOf(ReflectionKind.Constructor))
}

/** The types of the reference that a declaration names. Its code cannot link to them. */
function typesMentioned(model, signatures) {
  const found = new Set()
  const visitor = makeRecursiveVisitor({
    reference: ({ reflection }) => found.add(reflection),
    reflection: ({ declaration }) => visitSignatures(declaration.signatures ?? []),
  })
  function visitSignatures(some) {
    for (const { parameters = [], type } of some) [...parameters, { type }].forEach(each => each.type?.visit(visitor))
  }
  model.type?.visit(visitor)
  visitSignatures(signatures)
  return [...found].filter(each => each?.parent.kindOf(ReflectionKind.Module) && ![model, model.parent].includes(each))
}

class Context extends MarkdownThemeContext {
  constructor(...args) {
    super(...args)
    this.templates.index = this.templates.reflection = ({ model }) =>
      model.isProject() ? this.#index(model) : this.#entryPoint(model)
  }

  #index(project) {
    return paragraphs(
      '# Reference',
      'Every export of themebind, by entry point, with the rules that the [guides](../../README.md) leave out. These\n' +
        'pages are generated from the TSDoc comments, so your editor shows the same text.',
      project.children.map(entry => [`## ${this.#link(entry)}`, PURPOSES[entry.name], this.#contents(entry)]),
    )
  }

  #entryPoint(entry) {
    return paragraphs(
      `# ${entry.name}`,
      `${PURPOSES[entry.name] ?? ''} The [index](README.md) lists the other entry points.`,
      this.#contents(entry),
      entry.groups.map(({ title, children }) => [
        `## ${title}`,
        children.map(each => this.#section(each, each.name, 3)),
      ]),
    )
  }

  #contents({ groups }) {
    return groups
      .filter(({ title }) => title !== SUPPORTING)
      .map(({ title, children }) => `- ${title}: ${children.map(each => this.#link(each)).join(', ')}`)
      .join('\n')
  }

  #link(reflection) {
    return `[\`${reflection.name}\`](${this.urlTo(reflection)})`
  }

  #section(model, title, level) {
    const heading = `${'#'.repeat(Math.min(level, 6))} ${title}`
    if (model.isReference()) {
      const target = model.getTargetReflectionDeep()
      return [heading, `The same as ${this.#link(target)} of \`${target.parent.name}\`.`]
    }
    if (model.getSignature) {
      const { type } = model.getSignature
      return [heading, code([`readonly ${model.name}: ${type};`]), this.#comment(model.getSignature)]
    }
    const { signatures = [] } = model
    const mentioned = typesMentioned(model, signatures)
    const parents = (model.extendedTypes ?? []).filter(type => type.reflection || type.package !== 'themebind')
    return [
      heading,
      signatures.length ? this.#overloads(model, signatures) : this.#declaration(model),
      mentioned.length && `See ${mentioned.map(each => this.#link(each)).join(', ')}.`,
      parents.length && `It extends ${parents.map(type => this.partials.someType(type)).join(' and ')}.`,
      model.indexSignatures?.map(each => this.partials.indexSignature(each)),
      membersOf(model, signatures).map(member => this.#section(member, `${title}.${member.name}`, level + 1)),
    ]
  }

  #declaration(model) {
    const listsMembers = model.kindOf(ReflectionKind.ClassOrInterface) || model.children
    const comment = this.#comment(model) || this.#comment(model.type?.declaration?.signatures?.[0])
    return [!listsMembers && code([unfenced(this.partials.declarationTitle(model))]), comment]
  }

  /** Overloads that have one comment share a block of code. */
  #overloads(model, signatures) {
    const byComment = new Map()
    for (const signature of signatures) {
      const comment = this.#comment(signature) || this.#comment(model) || this.#comment(signatures[0])
      const line = unfenced(this.partials.signatureTitle(signature))
      byComment.set(comment, (byComment.get(comment) ?? new Set()).add(line))
    }
    return [...byComment].map(([comment, lines]) => [code(lines), comment])
  }

  #comment(reflection) {
    const { summary = [], blockTags = [] } = reflection?.comment ?? {}
    return paragraphs(
      this.helpers.getCommentParts(summary),
      reflection?.parameters
        ?.filter(({ comment }) => comment?.summary.length)
        .map(({ name, comment }) => `- \`${name}\`: ${this.helpers.getCommentParts(comment.summary)}`)
        .join('\n'),
      blockTags.map(({ tag, content }) => [
        tag !== '@remarks' && `**${tag[1].toUpperCase()}${tag.slice(2)}**`,
        this.helpers.getCommentParts(content),
      ]),
    )
  }
}

export class Theme extends MarkdownTheme {
  getRenderContext(page) {
    return new Context(this, page, this.application.options)
  }
}

/** One file for each entry point, named for its last part. Only what stands at the top of a page is linked to. */
export class Router extends ModuleRouter {
  getIdealBaseName(reflection) {
    return reflection.name.split('/').at(-1)
  }

  buildAnchors(target, page) {
    if (target.parent.kindOf(ReflectionKind.Module)) super.buildAnchors(target, page)
  }
}
