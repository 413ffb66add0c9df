import { useActionState } from 'react'
import { save } from '../parts/api'

async function submit(_previous: string, data: FormData) {
  await save(data.get('name'))
  return 'Saved'
}

export function Form() {
  const [message, action] = useActionState(submit, '')

  return (
    <form action={action}>
      <input name="name" />
      {message}
    </form>
  )
}
