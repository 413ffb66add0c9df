import { useState } from 'react'
import Card from '../Card'

export default function App() {
  const [isFrench, setIsFrench] = useState(true)

  return (
    <>
      {/* Wrong: without keys, both branches are the same Card. */}
      {isFrench ? (
        <Card lang="fr" word="le hibou" meaning="the owl" />
      ) : (
        <Card lang="de" word="der Igel" meaning="the hedgehog" />
      )}
      <button onClick={() => setIsFrench(!isFrench)}>
        Switch language
      </button>
    </>
  )
}
