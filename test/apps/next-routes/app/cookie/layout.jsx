import CachedLayout from '@/lib/cached-layout.jsx'
import RootLayout from '@/lib/root-layout.jsx'

export default process.env.CACHE_COMPONENTS ? CachedLayout : RootLayout
