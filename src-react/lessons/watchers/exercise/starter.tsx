import { useEffect, useState } from 'react'

export default function App() {
  const [draft, setDraft] = useState('')
  const [folder, setFolder] = useState('Inbox')
  const [saves, setSaves] = useState<string[]>([])

  useEffect(() => {
    if (!draft) return
    setTimeout(() => {
      setSaves((earlier) => [...earlier, `${draft} in ${folder}`])
    }, 1000)
    // eslint-disable-next-line react-hooks/exhaustive-deps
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
