import { useState, type ReactNode } from 'react'

interface Props {
  children: ReactNode
  cover?: ReactNode
  renderTrigger: (isOpen: boolean, toggle: () => void) => ReactNode
}

function Spoiler({ children, cover = 'Hidden', renderTrigger }: Props) {
  const [isOpen, setIsOpen] = useState(false)

  return (
    <div className="card">
      <p>{isOpen ? children : cover}</p>
      {renderTrigger(isOpen, () => setIsOpen(!isOpen))}
    </div>
  )
}

export default function App() {
  return (
    <>
      <h2>What has keys but opens no door?</h2>
      <Spoiler
        cover={<em>Stuck?</em>}
        renderTrigger={(isOpen, toggle) => (
          <button onClick={toggle}>
            {isOpen ? 'Cover up' : 'Peek'}
          </button>
        )}
      >
        It makes music
      </Spoiler>
      <Spoiler
        renderTrigger={(isOpen, toggle) => (
          <button className="primary" onClick={toggle}>
            {isOpen ? 'Hide' : 'Show'} answer
          </button>
        )}
      >
        <strong>A piano</strong>
      </Spoiler>
    </>
  )
}
