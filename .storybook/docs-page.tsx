import { DocsContext, DocsStory, Heading, Source, Title } from '@storybook/addon-docs/blocks'
import { useContext, useEffect, useState } from 'react'

const sources = import.meta.glob<string>('../stories/**/*.{ts,tsx,css}', { query: '?raw', import: 'default' })

/** The model first, since the rest is built on it, and styles last. */
const rank = (path: string) =>
  [/\/model\.ts$/, /(?<!\.stories)\.tsx?$/, /\.tsx$/, /./].findIndex(kind => kind.test(path))

function SourceFile({ path, open }: { path: string; open: boolean }) {
  const [code, setCode] = useState<string>()
  const [shown, setShown] = useState(open)
  useEffect(() => {
    if (shown) void sources[path]!().then(setCode)
  }, [path, shown])
  return (
    <details open={open} onToggle={event => setShown(event.currentTarget.open)}>
      <summary style={{ cursor: 'pointer', padding: '6px 0', font: '14px ui-monospace, monospace' }}>
        {path.replace('../', '')}
      </summary>
      {code && <Source code={code} language={path.endsWith('.css') ? 'css' : 'tsx'} dark />}
    </details>
  )
}

/** The stories of one folder, and then its files: the stories are small apps, and their code is the lesson. */
export function DocsPage() {
  // A docs page runs no play functions, so stories that differ only in those would look alike.
  const stories = useContext(DocsContext)
    .componentStories()
    .filter(({ moduleExport }, at) => at === 0 || moduleExport.render || moduleExport.globals)
  const folder = `../${/stories\/[^/]+\//.exec(stories[0]!.parameters.fileName)![0]}`
  const files = Object.keys(sources)
    .filter(path => path.startsWith(folder))
    .toSorted((a, b) => rank(a) - rank(b))
  return (
    <>
      <Title />
      {stories.map(({ id, moduleExport }) => (
        <DocsStory key={id} of={moduleExport} expanded={stories.length > 1} />
      ))}
      <Heading>Source</Heading>
      {files.map((path, at) => (
        <SourceFile key={path} path={path} open={at === 0} />
      ))}
    </>
  )
}
