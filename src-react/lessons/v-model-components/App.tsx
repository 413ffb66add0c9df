import { useState } from 'react'
import StarRating from './StarRating'

export default function App() {
  const [stars, setStars] = useState(2)

  return (
    <>
      <h2>Your rating: {stars}</h2>
      <StarRating value={stars} onChange={setStars} />
      <button onClick={() => setStars(0)}>Clear</button>
    </>
  )
}
