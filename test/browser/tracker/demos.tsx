import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { ThemeProvider } from 'themebind/react'
import { Demo as SaveQueue } from '../../../stories/save-queue/demo.js'
import { themes } from '../../../stories/theme/themes.js'
import { TrackerPage } from '../../../stories/tracker/demo.js'
import '../../../stories/ui/base.css'
import { Demo as Worker } from '../../../stories/worker/demo.js'

const demos = { '/tracker': <TrackerPage latency={0} />, '/save-queue': <SaveQueue />, '/worker': <Worker /> }

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <ThemeProvider manager={themes}>{demos[location.pathname]}</ThemeProvider>
  </StrictMode>,
)
