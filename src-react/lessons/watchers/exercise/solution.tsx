import { useEffect, useEffectEvent, useState } from 'react'

export default function App() {
  const [draft, setDraft] = useState('')
  const [folder, setFolder] = useState('Inbox')
  const [saves, setSaves] = useState<string[]>([])

  const onPause = useEffectEvent((text: string) => {
    setSaves((earlier) => [...earlier, `${text} in ${folder}`])
  })

  useEffect(() => {
    if (!draft) return
    const timer = setTimeout(() => onPause(draft), 1000)
    return () => clearTimeout(timer)
  }, [draft])

  return (
    <>
      <label>
        Draft{' '}
        <input
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
        />
      </label>
      <label>
        Folder
        <select
          value={folder}
          onChange={(event) => setFolder(event.target.value)}
        >
          <option>Inbox</option>
          <option>Archive</option>
        </select>
      </label>
      <ol>
        {saves.map((save, index) => (
          <li key={index}>{save}</li>
        ))}
      </ol>
    </>
  )
}
