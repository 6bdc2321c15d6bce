import { useEffect, useState } from 'react'
import { Button, Icon } from '../ui'
import { clock } from './clock'
import { usePlayer, type PlayerState } from './model'

const labels = { stopped: 'Stopped', playing: 'Playing', paused: 'Paused' }

/** Whenever it mounts, the emitter's replay tells it where things stand. */
export function MiniPlayer() {
  const { events, tune, play, pause } = usePlayer()
  // #region lesson
  const [state, setState] = useState<PlayerState>('stopped')
  const [second, setSecond] = useState(0)
  useEffect(() => events.on({ stateChanged: setState, timeChanged: time => setSecond(Math.floor(time)) }), [events])
  // #endregion

  const playing = state === 'playing'
  return (
    <div className="player-mini">
      <span className="player-cover" />
      <div>
        <strong>{tune.title}</strong>
        <p className="muted small number">
          {labels[state]} at {clock(second)}
        </p>
      </div>
      <Button aria-label={playing ? 'Pause' : 'Play'} onClick={playing ? pause : play}>
        <Icon name={playing ? 'pause' : 'play'} />
      </Button>
    </div>
  )
}
