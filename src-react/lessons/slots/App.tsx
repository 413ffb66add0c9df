import { useState } from 'react'
import List from './List'
import Panel from './Panel'
import { BIRDS, type Bird } from '../../../shared/lessons/slots/birds'

export default function App() {
  const [chosen, setChosen] = useState<Bird | null>(null)

  return (
    <>
      <Panel
        title={
          <>
            Birds <span className="badge">{BIRDS.length}</span>
          </>
        }
      >
        <List
          items={BIRDS}
          renderItem={(item) => (
            <button onClick={() => setChosen(item)}>{item.name}</button>
          )}
        />
      </Panel>
      <Panel>
        {chosen ? (
          <p>
            {chosen.name}: {chosen.wingspan} cm across
          </p>
        ) : (
          <p className="muted">Choose a bird.</p>
        )}
      </Panel>
    </>
  )
}
