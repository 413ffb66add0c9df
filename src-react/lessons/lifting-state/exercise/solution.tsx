import { useState } from 'react'

function NowPlaying({ name }: { name: string | null }) {
  return <h2>Playing: {name ?? 'nothing'}</h2>
}

interface SoundProps {
  name: string
  isPlaying: boolean
  onToggle: () => void
}

function Sound({ name, isPlaying, onToggle }: SoundProps) {
  return (
    <button onClick={() => onToggle()}>
      {isPlaying ? 'Pause' : 'Play'} {name}
    </button>
  )
}

export default function App() {
  const [playing, setPlaying] = useState<string | null>(null)

  return (
    <>
      <NowPlaying name={playing} />
      <div className="row">
        {['Rain', 'Waves', 'Wind'].map((name) => (
          <Sound
            key={name}
            name={name}
            isPlaying={playing === name}
            onToggle={() => setPlaying(playing === name ? null : name)}
          />
        ))}
      </div>
    </>
  )
}
