import { useId, useState, type ReactNode, type SubmitEvent } from 'react'
import { ignoreComposingEnter } from '../../shared/browser/keyboard'
import { newTaskProblem, type Totals } from '../../shared/tasks'
import { summary } from '../../shared/tasks/labels'

interface Props {
  totals: Totals
  onAdd: (title: string) => void
}

export function TaskManager({ totals, onAdd }: Props): ReactNode {
  const [title, setTitle] = useState('')
  const [problem, setProblem] = useState<string | null>(null)
  const problemId = useId()

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    // `problem` keeps this render's value, so the new one needs a variable of its own.
    const nextProblem = newTaskProblem(title, totals)
    setProblem(nextProblem)
    if (nextProblem) return
    onAdd(title)
    setTitle('')
  }

  return (
    <>
      <form className="task-manager" onSubmit={submit}>
        <input
          value={title}
          className="new-todo"
          dir="auto"
          autoComplete="off"
          aria-label="New task"
          placeholder="What needs doing?"
          aria-invalid={problem !== null}
          aria-describedby={problem ? problemId : undefined}
          onChange={(event) => {
            setTitle(event.target.value)
            setProblem(null)
          }}
          onKeyDown={(event) => ignoreComposingEnter(event.nativeEvent)}
        />
        <button className="primary">Add</button>
        {problem && (
          <p id={problemId} className="problem" role="alert">
            {problem}
          </p>
        )}
      </form>
      <p className="summary" role="status">
        {summary(totals)}
      </p>
    </>
  )
}
