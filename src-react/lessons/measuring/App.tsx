import { useState } from 'react'
import Tooltip from './Tooltip'
import '../../../shared/lessons/measuring/layout.css'

export default function App() {
  const [isOpen, setIsOpen] = useState(false)
  const [isLong, setIsLong] = useState(false)

  return (
    <div className="anchor row">
      <button onClick={() => setIsOpen(!isOpen)}>Tip</button>
      <label>
        <input
          type="checkbox"
          checked={isLong}
          onChange={(e) => setIsLong(e.target.checked)}
        />
        Long text
      </label>
      {isOpen && (
        <Tooltip
          text={isLong ? 'Drafts are saved as you type them' : 'Saved'}
        />
      )}
    </div>
  )
}
