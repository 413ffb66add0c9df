import { useState } from 'react'
import { createMemoryRouter } from 'react-router'
import { RouterProvider } from 'react-router/dom'
import Layout from './Layout'

function Editor() {
  const [draft, setDraft] = useState('')
  const [isPreview, setIsPreview] = useState(false)

  return (
    <>
      <div className="row">
        <label>
          Draft
          <input
            value={draft}
            onChange={(e) => setDraft(e.target.value)}
          />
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
