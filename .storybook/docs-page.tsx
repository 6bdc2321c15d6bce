import {
  Anchor,
  Canvas,
  Description,
  DocsContext,
  Heading,
  Source,
  Subheading,
  Title,
} from '@storybook/addon-docs/blocks'
import { useContext, useState } from 'react'
import { readLesson, type SourceFile } from './lesson'
import './docs-page.css'

const texts = import.meta.glob<string>('../stories/**/*.{ts,tsx,css,json}', {
  query: '?raw',
  import: 'default',
  eager: true,
})
const sources = Object.fromEntries(Object.entries(texts).map(([path, text]) => [path.replace('../', ''), text]))

function Code({ path, code }: SourceFile) {
  const language = (['css', 'json'] as const).find(ending => path.endsWith(ending)) ?? 'tsx'
  return <Source code={code} language={language} format={false} dark />
}

/** It is highlighted only once it is opened. */
function ClosedFile(file: SourceFile) {
  const [open, setOpen] = useState(false)
  return (
    <details className="docs-file" onToggle={event => setOpen(event.currentTarget.open)}>
      <summary>{file.path}</summary>
      {open && <Code {...file} />}
    </details>
  )
}

/** What a folder's example teaches, its stories, and every file that it takes to run them. */
export function DocsPage() {
  const context = useContext(DocsContext)
  const stories = context.componentStories()
  const { moduleExports } = context.resolveOf('meta', ['meta']).csfFile
  const lesson = readLesson(sources, (stories[0]!.parameters.fileName as string).replace('./', ''))
  const codeOf = (story: unknown) =>
    lesson.exampleOf(Object.keys(moduleExports).find(name => moduleExports[name] === story)!).code
  return (
    <>
      <Title />
      <Description of="meta" />
      {lesson.excerpts.map((excerpt, at) => (
        <figure key={at} className="docs-file">
          <figcaption>{excerpt.path}</figcaption>
          <Code {...excerpt} />
        </figure>
      ))}
      <Heading>Try it</Heading>
      {stories.map(({ id, name, moduleExport }) => (
        <Anchor key={id} storyId={id}>
          {stories.length > 1 && <Subheading>{name}</Subheading>}
          <Description of={moduleExport} />
          <Canvas of={moduleExport} source={{ code: codeOf(moduleExport), language: 'tsx' }} />
        </Anchor>
      ))}
      <Heading>Its files</Heading>
      {lesson.own.map(file => (
        <ClosedFile key={file.path} {...file} />
      ))}
      <Heading>What they import</Heading>
      {lesson.shared.map(file => (
        <ClosedFile key={file.path} {...file} />
      ))}
    </>
  )
}
