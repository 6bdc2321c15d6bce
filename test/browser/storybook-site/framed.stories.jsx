import { Panel } from './panel.jsx'

export default { title: 'Framed', parameters: { docs: { story: { inline: false } } } }

export const Inside = { render: () => <Panel name="Inside" /> }
