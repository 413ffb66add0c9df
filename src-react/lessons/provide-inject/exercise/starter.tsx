import { memo, useState, type ReactNode } from 'react'

interface FolderProps {
  name: string
  children: ReactNode
}

function Folder({ children }: FolderProps) {
  return children
}

function FileRow({ name }: { name: string }) {
  return <li>{name}</li>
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
