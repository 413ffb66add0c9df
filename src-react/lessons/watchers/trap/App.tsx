import { useEffect, useState } from 'react'

export default function App() {
  const [isPlaying, setIsPlaying] = useState(false)
  const [tempo, setTempo] = useState(60)
  const [sound, setSound] = useState('tick')
  const [beats, setBeats] = useState<string[]>([])

  useEffect(() => {
    if (!isPlaying) return
    console.log('start', tempo)
    const timer = setInterval(() => {
      // Wrong: `sound` is not a dependency, so this keeps an old one.
      setBeats((last) => [...last.slice(-5), sound])
    }, 60_000 / tempo)

    return () => {
      console.log('stop', tempo)
      clearInterval(timer)
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps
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
