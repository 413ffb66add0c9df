import { useState } from 'react'
import { Provider } from 'react-redux'
import MappedInbox from './MappedInbox'
import DirectInbox from './DirectInbox'
import { store } from './store'

export default function App() {
  const [isMuted, setIsMuted] = useState(false)

  return (
    <Provider store={store}>
      <MappedInbox />
      <DirectInbox />
      <button
        aria-pressed={isMuted}
        onClick={() => setIsMuted(!isMuted)}
      >
        Mute
      </button>
    </Provider>
  )
}
