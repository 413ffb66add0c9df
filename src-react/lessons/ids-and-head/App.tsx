import { useState } from 'react'
import Field from './Field'
import { logHead } from '../../../shared/lessons/ids-and-head/head'

const FIELDS = [
  { name: 'title', label: 'Title' },
  { name: 'summary', label: 'Summary' },
] as const

export default function App() {
  const [post, setPost] = useState({ title: 'Tea', summary: 'Hot' })

  return (
    <>
      <title>{`Edit ${post.title}`}</title>
      <meta name="description" content={post.summary} />
      {FIELDS.map(({ name, label }) => (
        <Field
          key={name}
          label={label}
          value={post[name]}
          onChange={(value) => setPost({ ...post, [name]: value })}
        />
      ))}
      <button onClick={logHead}>Log the head</button>
    </>
  )
}
