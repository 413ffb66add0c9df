import { useState } from 'react'
import Card from './Card'

export default function App() {
  const [isFrench, setIsFrench] = useState(true)

  return (
    <>
      {isFrench ? (
        <Card key="fr" lang="fr" word="le hibou" meaning="the owl" />
      ) : (
        <Card
          key="de"
          lang="de"
          word="der Igel"
          meaning="the hedgehog"
        />
      )}
      <button onClick={() => setIsFrench(!isFrench)}>
        Switch language
      </button>
    </>
  )
}
