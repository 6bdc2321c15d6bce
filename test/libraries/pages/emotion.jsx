import styled from '@emotion/styled'

export { Provider } from '../src/emotion'

export const Button = styled.button(({ theme }) => ({
  background: theme.accent,
  color: 'Canvas',
  border: 0,
  padding: 8,
}))
