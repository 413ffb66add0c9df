import { createContext, memo, use, useState } from 'react'

const Names = createContext([])

const Folder = ({ name, children }) => (
  <Names.Provider value={[...use(Names), name]}>{children}</Names.Provider>
)

const FileRow = ({ name }) => (
  <Names.Consumer>
    {(names) => (
      <li>
        <code>{[...names, name].join('/')}</code>
      </li>
    )}
  </Names.Consumer>
)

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
        <input value={project} onChange={(event) => setProject(event.target.value)} />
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
