import type { SubmitEvent } from 'react'

export function Form({ onSave }: { onSave: () => void }) {
  function submit(event: SubmitEvent) {
    event.preventDefault()
    onSave()
  }

  return (
    <form onSubmit={submit}>
      <button>Save</button>
    </form>
  )
}
