import { createContext, memo, useContext, useState } from 'react'
import type { ReactNode } from 'react'

const PathContext = createContext('')

interface FolderProps {
  name: string
  children: ReactNode
}

function Folder({ name, children }: FolderProps) {
  const parent = useContext(PathContext)

  return (
    <PathContext value={`${parent}${name}/`}>{children}</PathContext>
  )
}

function FileRow({ name }: { name: string }) {
  const path = useContext(PathContext)

  return <li>{path + name}</li>
}

const Sources = memo(function Sources() {
  return (
    <Folder name="src">
      <Folder name="ui">
        <FileRow name="button.ts" />
      </Folder>
      <FileRow name="main.ts" />
    </Folder>
  )
})

export default function App() {
  const [project, setProject] = useState('site')

  return (
    <>
      <label>
        Project
        <input
          value={project}
          onChange={(event) => setProject(event.target.value)}
        />
      </label>
      <ul>
        <Folder name={project}>
          <FileRow name="index.html" />
          <Sources />
          <FileRow name="README.md" />
        </Folder>
      </ul>
    </>
  )
}
