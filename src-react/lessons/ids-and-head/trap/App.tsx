import { useState } from 'react'
import Field from '../Field'
import { logHead } from '../../../../shared/lessons/ids-and-head/head'

const FIELDS = [
  { name: 'title', label: 'Title' },
  { name: 'summary', label: 'Summary' },
] as const

export default function App() {
  const [post, setPost] = useState({ title: 'Tea', summary: 'Hot' })

  // Wrong: every render makes new ids, and so new keys.
  const rows = FIELDS.map((field) => ({
    ...field,
    // eslint-disable-next-line react-hooks/purity
    id: Math.random(),
  }))

  return (
    <>
      <title>{`Edit ${post.title}`}</title>
      <meta name="description" content={post.summary} />
      {rows.map(({ id, name, label }) => (
        <Field
          key={id}
          label={label}
          value={post[name]}
          onChange={(value) => setPost({ ...post, [name]: value })}
        />
      ))}
      <button onClick={logHead}>Log the head</button>
    </>
  )
}
