import { Button as AntButton } from 'antd'

export { Provider } from '../src/antd'

export const Button = props => <AntButton type="primary" {...props} />
