import { useTheme } from 'themebind/react'
import { Badge, Card, Page, Segmented } from '../ui'
import { Preview } from './preview'
import { pairsIn, samples, type Pair, type Sample } from './samples'
import './imported.css'

function Ratios({ pairs }: { pairs: Pair[] }) {
  return (
    <table className="ratios">
      <thead>
        <tr>
          <th scope="col">Text and background</th>
          <th scope="col">Ratio</th>
          <th scope="col">WCAG AA</th>
        </tr>
      </thead>
      <tbody>
        {pairs.map(({ text, background, ratio, status }) => (
          <tr key={text}>
            <th scope="row">
              {text} <div className="muted">on {background}</div>
            </th>
            <td>{ratio.toFixed(2)}</td>
            <td>
              <Badge tone={status === 'pass' ? 'success' : 'danger'}>{status === 'pass' ? 'Pass' : 'Fail'}</Badge>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}

function ImportedTheme({ sample }: { sample: Sample }) {
  const { file, form, manager } = sample
  const theme = useTheme(manager, ({ resolved }) => resolved.theme!)
  const pairs = pairsIn(sample, theme)
  return (
    <Card title={file} aside={<Badge>{form}</Badge>}>
      <div>
        <Segmented
          label={`Theme of ${file}`}
          options={manager.axes.theme!.values}
          value={theme}
          onChange={value => manager.apply({ theme: value })}
        />
      </div>
      <Preview sample={sample} pairs={pairs} />
      <Ratios pairs={pairs} />
    </Card>
  )
}

export function Imported() {
  return (
    <Page
      title="Imported themes"
      lede="Three theme files, each turned into a manager by one command and audited by another. Body text needs a ratio of 4.5, and in one theme or another each file has a pair that falls short."
    >
      <div className="imported">
        {samples.map(sample => (
          <ImportedTheme key={sample.file} sample={sample} />
        ))}
      </div>
    </Page>
  )
}
