import { useState, type KeyboardEvent, type ReactNode } from 'react'
import { isComposing } from '../../shared/browser/keyboard'
import { titleProblem } from '../../shared/tasks'

interface Props {
  title: string
  onSave: (title: string) => void
  onCancel: () => void
}

export function TaskEditor({ title, onSave, onCancel }: Props): ReactNode {
  const [original] = useState(title)
  const [draft, setDraft] = useState(title)
  const problem = titleProblem(draft)

  function save(): void {
    // Saving an unchanged draft would undo a rename made meanwhile in another tab.
    if (draft === original) onCancel()
    else if (!problem) onSave(draft)
  }

  function handleKeyDown(event: KeyboardEvent): void {
    if (isComposing(event.nativeEvent)) return
    if (event.key === 'Escape') onCancel()
    if (event.key === 'Enter') {
      // The focus moves to the Edit button, which this same key would press.
      event.preventDefault()
      save()
    }
  }

  return (
    <div className="editor">
      <input
        autoFocus
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
        className="edit"
        dir="auto"
        aria-label="Edit task"
        aria-invalid={problem !== null}
        onKeyDown={handleKeyDown}
        onBlur={save}
      />
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  )
}
