import { produce } from 'immer'
import { useState } from 'react'
import { toggleIn } from './lists'

function findFolder(list, id) {
  for (const folder of list) {
    if (folder.id === id) return folder
    const found = findFolder(folder.children, id)
    if (found) return found
  }
}

const countIn = (list) =>
  list.reduce((sum, folder) => sum + 1 + countIn(folder.children), 0)

export default function App() {
  const [folders, setFolders] = useState([
    { id: 1, children: [{ id: 2, children: [] }] },
  ])
  const [tags, setTags] = useState([])

  return (
    <>
      <button
        onClick={() =>
          setFolders(
            produce(folders, (draft) => {
              findFolder(draft, 2).children.push({ id: 3, children: [] })
            }),
          )
        }
      >
        Nest
      </button>
      <button
        onClick={() =>
          setTags(
            produce(tags, (draft) => {
              toggleIn(draft, 'red')
            }),
          )
        }
      >
        Tag
      </button>
      <p>
        {countIn(folders)} folders, {tags.length} tags
      </p>
    </>
  )
}
