import { useState } from 'react'
import Title from './Title'

export default function App() {
  const [clicks, setClicks] = useState(0)

  return (
    <>
      <header id="title-bar" />
      <main
        onClick={(event) => {
          if (event.currentTarget.contains(event.target)) {
            setClicks(clicks + 1)
          }
        }}
      >
        <Title />
        <p>{clicks} clicks inside</p>
      </main>
    </>
  )
}
