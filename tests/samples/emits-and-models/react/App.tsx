import { useState } from 'react'
import Dial from './Dial'

export default function App() {
  const [volume, setVolume] = useState(8)
  const [bass, setBass] = useState(0)
  const [isLoud, setIsLoud] = useState(false)

  return (
    <>
      <Dial
        value={volume}
        onChange={setVolume}
        bass={bass}
        onBassChange={setBass}
        onMaxed={() => setIsLoud(true)}
      />
      <p>
        {volume} and {bass}
        {isLoud ? ', too loud' : ''}
      </p>
    </>
  )
}
