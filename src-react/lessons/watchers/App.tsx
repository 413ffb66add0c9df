import { useEffect, useEffectEvent, useState } from 'react'

export default function App() {
  const [isPlaying, setIsPlaying] = useState(false)
  const [tempo, setTempo] = useState(60)
  const [sound, setSound] = useState('tick')
  const [beats, setBeats] = useState<string[]>([])

  const onBeat = useEffectEvent(() => {
    setBeats((last) => [...last.slice(-5), sound])
  })

  useEffect(() => {
    if (!isPlaying) return
    console.log('start', tempo)
    const timer = setInterval(() => onBeat(), 60_000 / tempo)

    return () => {
      console.log('stop', tempo)
      clearInterval(timer)
    }
  }, [isPlaying, tempo])

  return (
    <>
      <label>
        <input
          type="checkbox"
          checked={isPlaying}
          onChange={(event) => setIsPlaying(event.target.checked)}
        />
        Play
      </label>
      <div className="row">
        <label>
          Tempo
          <select
            value={tempo}
            onChange={(event) => setTempo(Number(event.target.value))}
          >
            <option>60</option>
            <option>120</option>
          </select>
        </label>
        <label>
          Sound
          <select
            value={sound}
            onChange={(event) => setSound(event.target.value)}
          >
            <option>tick</option>
            <option>boom</option>
          </select>
        </label>
      </div>
      <p className="card">Beats: {beats.join(' ')}</p>
    </>
  )
}
