import { useState } from 'react'
import { Card, Switch } from '../ui'
import { Controls } from './controls'
import { MiniPlayer } from './mini-player'
import { usePlayer } from './model'
import { Progress } from './progress'
import './player.css'

export function Player() {
  const { tune, connect } = usePlayer()
  const [showMini, setShowMini] = useState(false)
  const toggle = (
    <Switch checked={showMini} onChange={setShowMini}>
      <span className="visually-hidden">Show the mini player</span>
    </Switch>
  )
  return (
    <div className="player">
      <audio ref={connect} />
      <section className="card" aria-label="Player">
        <header className="player-heading">
          <span className="player-cover" />
          <div>
            <h2>{tune.title}</h2>
            <p className="muted">Synthesised in this page</p>
          </div>
        </header>
        <Progress />
        <Controls />
      </section>
      <Card title="Mini player" aside={toggle}>
        <p className="muted">Switch it on at any time. It starts with the current state.</p>
        {showMini && <MiniPlayer />}
      </Card>
    </div>
  )
}
