import { useState, type ComponentProps } from 'react'
import styles from './App.module.css'

type Props = ComponentProps<'button'>

function SaveButton(props: Props) {
  const [isSaved, setIsSaved] = useState(false)

  return (
    <button
      className="primary"
      onClick={() => setIsSaved(true)}
      {...props}
    >
      {isSaved ? 'Saved' : 'Save'}
    </button>
  )
}

export default function App() {
  const [isLocked, setIsLocked] = useState(false)
  const [isSent, setIsSent] = useState(false)

  return (
    <>
      <label>
        <input
          type="checkbox"
          checked={isLocked}
          onChange={(event) => setIsLocked(event.target.checked)}
        />
        Lock
      </label>
      <SaveButton
        className={styles.wide}
        title="Send this draft"
        disabled={isLocked}
        onClick={() => setIsSent(true)}
      />
      <p>{isSent ? 'Sent to the editor' : 'Not sent yet'}</p>
    </>
  )
}
