import { Card, Page, ThemePicker } from '../ui'
import { Samples, Swatches } from './token-groups'
import './gallery.css'

export function Gallery() {
  return (
    <Page
      title="Tokens"
      lede="Each sample is styled by a CSS variable, and each caption is the resolved value. Switch an axis to see which tokens it changes."
      aside={<ThemePicker />}
    >
      <Card title="Colour">
        <ul className="token-swatches">
          <Swatches group="palette" />
        </ul>
        <ul className="token-swatches">
          <Swatches group="accent" />
        </ul>
        <ul className="token-swatches">
          <Swatches group="color" />
        </ul>
        <ul className="token-swatches">
          <Swatches group="success" />
          <Swatches group="warning" />
          <Swatches group="danger" />
        </ul>
      </Card>
      <div className="columns">
        <Card title="Space">
          <ul className="token-samples">
            <Samples group="space" property="width" shape="bar" />
            <Samples group="size" property="width" shape="bar" />
          </ul>
        </Card>
        <Card title="Type">
          <ul className="token-samples">
            <Samples group="text" property="fontSize" shape="text" />
            <Samples group="font" property="fontFamily" shape="text" />
          </ul>
        </Card>
        <Card title="Shape">
          <ul className="token-samples">
            <Samples group="radius" property="borderRadius" shape="box" />
            <Samples group="shadow" property="boxShadow" shape="box" />
          </ul>
        </Card>
      </div>
    </Page>
  )
}
