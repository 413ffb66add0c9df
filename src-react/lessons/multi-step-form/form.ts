import {
  emptyForm,
  findMissing,
  type Form,
} from '../../../shared/lessons/multi-step-form/steps'

type Action =
  | { type: 'typed'; field: string; text: string }
  | { type: 'submitted' }
  | { type: 'wentBack' }
  | { type: 'reset' }

export function formReducer(form: Form, action: Action): Form {
  switch (action.type) {
    case 'typed':
      return {
        ...form,
        answers: { ...form.answers, [action.field]: action.text },
      }
    case 'submitted': {
      const missing = findMissing(form)
      return {
        ...form,
        missing,
        step: missing.length === 0 ? form.step + 1 : form.step,
      }
    }
    case 'wentBack':
      return { ...form, missing: [], step: form.step - 1 }
    case 'reset':
      return emptyForm()
  }
}
