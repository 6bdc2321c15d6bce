import { useState } from 'react'
import { useListener } from 'themebind/react'
import { Button, Icon, Notice } from '../ui'
import { usePlayer, type PlayerState } from './model'

/** Hears nothing of the time, so playing does not render it. */
export function Controls() {
  const { events, play, pause, stop, mute } = usePlayer()
  const [state, setState] = useState<PlayerState>('stopped')
  const [muted, setMuted] = useState(false)
  const [failed, setFailed] = useState(false)
  useListener(events, 'stateChanged', setState)
  useListener(events, 'mutedChanged', setMuted)
  useListener(events, 'failed', () => setFailed(true))

  const playing = state === 'playing'
  if (playing && failed) setFailed(false)
  return (
    <>
      <div className="row player-controls">
        <Button aria-label="Stop" aria-disabled={state === 'stopped'} onClick={stop}>
          <Icon name="stop" />
        </Button>
        <Button variant="primary" aria-label={playing ? 'Pause' : 'Play'} onClick={playing ? pause : play}>
          <Icon name={playing ? 'pause' : 'play'} size={22} />
        </Button>
        <Button aria-label={muted ? 'Unmute' : 'Mute'} onClick={() => mute(!muted)}>
          <Icon name={muted ? 'muted' : 'sound'} />
        </Button>
      </div>
      {failed && <Notice tone="warning">The browser did not start the sound. Press play to try again.</Notice>}
    </>
  )
}
