import { useState } from 'react'
import Gallery from './Gallery'

export default function App() {
  const [album, setAlbum] = useState('Alps')

  return (
    <>
      <button onClick={() => setAlbum('Fens')}>Fens</button>
      <Gallery album={album} />
    </>
  )
}
