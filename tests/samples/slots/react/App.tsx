import { useState } from 'react'
import Drawer from './Drawer'
import Shelf from './Shelf'

export default function App() {
  const [jars, setJars] = useState<string[]>([])
  const [opened, setOpened] = useState<{ label: string } | null>(null)

  return (
    <>
      <button onClick={() => setJars([...jars, 'Jam'])}>Stock</button>
      <Shelf
        title="Pantry"
        renderCount={({ of }) => (
          <>
            {jars.length} of {of}
          </>
        )}
      >
        {jars.length > 0
          ? jars.map((jar) => (
              <button key={jar} onClick={() => setOpened({ label: jar })}>
                {jar}
              </button>
            ))
          : null}
      </Shelf>
      <Drawer isOpen={opened !== null}>
        {opened && <>Inside: {opened!.label}</>}
      </Drawer>
    </>
  )
}
