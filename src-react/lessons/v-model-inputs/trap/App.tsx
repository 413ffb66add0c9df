import { useState } from 'react'

export default function App() {
  const [name] = useState('Kit')

  return (
    <>
      <label>
        Name
        {/* Wrong: with no onChange, the text can only be "Kit". */}
        <input value={name} />
      </label>
      <label>
        Note
        <input defaultValue="No sugar" />
      </label>
    </>
  )
}
