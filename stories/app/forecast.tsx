import { useStore } from 'themebind/react'
import { Badge, Card } from '../ui'
import { kilowattHours } from './format'
import { useSolar } from './model'

export function Forecast() {
  const forecast = useStore(useSolar().forecast)
  return (
    <Card title="Next week">
      <table className="table">
        <thead>
          <tr>
            <th>Day</th>
            <th>Sky</th>
            <th>Expected energy</th>
          </tr>
        </thead>
        <tbody>
          {forecast.map(({ day, sun, energy }) => (
            <tr key={day}>
              <th scope="row">{day}</th>
              <td>{sun > 0.75 ? <Badge tone="success">Clear</Badge> : <Badge>Cloudy</Badge>}</td>
              <td className="number">{kilowattHours(energy)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  )
}
