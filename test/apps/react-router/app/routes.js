import { index, route } from '@react-router/dev/routes'

export default [index('routes/home.jsx'), route('forced', 'routes/forced.jsx'), route('throws', 'routes/throws.jsx')]
