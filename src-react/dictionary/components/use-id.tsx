import { useId } from 'react'

export function NameField() {
  const id = useId()

  return (
    <>
      <label htmlFor={id}>Name</label>
      <input id={id} />
    </>
  )
}
