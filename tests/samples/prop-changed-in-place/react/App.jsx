import { useState } from 'react'
import Pet from './Pet'

export default function App() {
  const [pet, setPet] = useState({ name: 'Rex', treats: 0 })

  return (
    <>
      <Pet pet={pet} onPetChange={setPet} />
      <p>{pet.treats} treats</p>
    </>
  )
}
