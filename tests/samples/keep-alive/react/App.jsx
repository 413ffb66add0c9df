import { Activity, useState } from 'react'
import Notes from './Notes'

export default function App() {
  const [tab, setTab] = useState('notes')

  return (
    <>
      <button onClick={() => setTab('notes')}>Notes</button>
      <button onClick={() => setTab('help')}>Help</button>
      <Activity mode={tab === 'notes' ? 'visible' : 'hidden'}>
        <Notes />
      </Activity>
      <Activity mode={tab !== 'notes' ? 'visible' : 'hidden'}>
        <p>Type a note.</p>
      </Activity>
    </>
  )
}
