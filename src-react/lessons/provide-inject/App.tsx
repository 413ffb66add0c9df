import { PlayerProvider } from './player'
import Controls from './Controls'
import NowPlaying from './NowPlaying'
import Volume from './Volume'

export default function App() {
  return (
    <PlayerProvider>
      <div className="card">
        <NowPlaying />
        <Volume />
      </div>
      <Controls />
    </PlayerProvider>
  )
}
