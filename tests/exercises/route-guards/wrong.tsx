import { useState } from 'react'
import { createMemoryRouter, useBlocker, useSearchParams } from 'react-router'
import { RouterProvider } from 'react-router/dom'
import Layout from './Layout'

function Editor() {
  const [draft, setDraft] = useState('')
  const [searchParams, setSearchParams] = useSearchParams()
  const isPreview = searchParams.has('preview')
  const blocker = useBlocker(draft !== '')

  function setIsPreview(isOn: boolean) {
    setSearchParams(isOn ? { preview: 'on' } : {})
  }

  return (
    <>
      <div className="row">
        <label>
          Draft
          <input value={draft} onChange={(e) => setDraft(e.target.value)} />
        </label>
        <label>
          <input
            type="checkbox"
            checked={isPreview}
            onChange={(e) => setIsPreview(e.target.checked)}
          />
          Preview
        </label>
        {isPreview && <em>{draft}</em>}
      </div>
      {blocker.state === 'blocked' && (
        <div className="row">
          Discard the draft?
          <button onClick={() => blocker.reset()}>Stay</button>
          <button onClick={() => blocker.proceed()}>Leave</button>
        </div>
      )}
    </>
  )
}

const router = createMemoryRouter([
  {
    path: '/',
    Component: Layout,
    children: [
      { index: true, Component: Editor },
      { path: 'inbox', element: <p>No mail</p> },
    ],
  },
])

export default function App() {
  return <RouterProvider router={router} />
}
