import { useState } from 'react'
import { useListener } from 'themebind/react'
import { clock } from './clock'
import { usePlayer } from './model'

/** Hears only the time. */
export function Progress() {
  const { events, tune, seek } = usePlayer()
  // #region lesson
  const [{ time, duration }, setPosition] = useState({ time: 0, duration: 0 })
  useListener(events, 'timeChanged', (time, duration) => setPosition({ time, duration }))
  // #endregion

  return (
    <div>
      <div className="player-wave">
        {tune.peaks.map((peak, at) => (
          <span key={at} style={{ height: `${peak * 100}%` }} data-played={at / tune.peaks.length < time / duration} />
        ))}
        <input
          type="range"
          aria-label="Position"
          aria-valuetext={`${clock(time)} of ${clock(duration)}`}
          max={duration}
          step={0.25}
          value={time}
          onChange={({ target }) => {
            // The element reports a seek later, and the slider must not jump back meanwhile.
            setPosition({ time: target.valueAsNumber, duration })
            seek(target.valueAsNumber)
          }}
        />
      </div>
      <p className="row spread muted small number">
        <span>{clock(time)}</span>
        <span>{clock(duration)}</span>
      </p>
    </div>
  )
}
