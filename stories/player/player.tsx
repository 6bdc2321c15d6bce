import { useState } from 'react'
import { Card, Page, Switch } from '../ui'
import { Controls } from './controls'
import { MiniPlayer } from './mini-player'
import { PlayerProvider, usePlayer } from './model'
import { Progress } from './progress'
import './player.css'

function Deck() {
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

export function Player() {
  return (
    <Page
      title="Player"
      lede="One audio element has three observers: the controls, the progress bar and a mini player. Each listens only to the events that it needs."
    >
      <PlayerProvider>
        <Deck />
      </PlayerProvider>
    </Page>
  )
}
