import { useState } from 'react'

function NowPlaying() {
  const [playing] = useState<string | null>(null)

  return <h2>Playing: {playing ?? 'nothing'}</h2>
}

function Sound({ name }: { name: string }) {
  const [playing, setPlaying] = useState<string | null>(null)

  return (
    <button onClick={() => setPlaying(playing === name ? null : name)}>
      {playing === name ? 'Pause' : 'Play'} {name}
    </button>
  )
}

export default function App() {
  return (
    <>
      <NowPlaying />
      <div className="row">
        {['Rain', 'Waves', 'Wind'].map((name) => (
          <Sound key={name} name={name} />
        ))}
      </div>
    </>
  )
}
