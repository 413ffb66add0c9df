import { useState } from 'react'

export default function App() {
  const [isOddOnly, setIsOddOnly] = useState(false)
  const status = isOddOnly ? 'Odd numbers' : 'All numbers'

  function getShown() {
    return [1, 2, 3].filter((number) => !isOddOnly || number % 2)
  }

  const shown = getShown()

  return (
    <>
      <button onClick={() => setIsOddOnly(true)}>Filter</button>
      <p>
        {shown.join()}: {status}
      </p>
    </>
  )
}
