import { useReducer, type SubmitEvent } from 'react'
import {
  emptyForm,
  STEPS,
} from '../../../shared/lessons/multi-step-form/steps'
import { formReducer } from './form'

export default function App() {
  const [form, dispatch] = useReducer(formReducer, null, emptyForm)
  const fields = STEPS[form.step]

  function submit(event: SubmitEvent) {
    event.preventDefault()
    dispatch({ type: 'submitted' })
  }

  return (
    <form noValidate onSubmit={submit}>
      <h2>
        {fields
          ? `Step ${form.step + 1} of ${STEPS.length}`
          : `All done, ${form.answers.Name}`}
      </h2>
      {fields?.map((field) => (
        <label key={field}>
          {field}
          <input
            required
            value={form.answers[field] ?? ''}
            onChange={(event) =>
              dispatch({
                type: 'typed',
                field,
                text: event.target.value,
              })
            }
          />
        </label>
      ))}
      {form.missing.length > 0 && (
        <p role="alert">Please fill in: {form.missing.join(', ')}</p>
      )}
      <div className="row">
        <button
          type="button"
          disabled={form.step === 0}
          onClick={() => dispatch({ type: 'wentBack' })}
        >
          Back
        </button>
        <button disabled={!fields}>Next</button>
        <button
          type="button"
          onClick={() => dispatch({ type: 'reset' })}
        >
          Reset
        </button>
      </div>
    </form>
  )
}
