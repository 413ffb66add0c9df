import {
  emptyForm,
  findMissing,
  type Form,
} from '../../../../shared/lessons/multi-step-form/steps'

type Action =
  | { type: 'typed'; field: string; text: string }
  | { type: 'validated' }
  | { type: 'advanced' }
  | { type: 'wentBack' }
  | { type: 'reset' }

export function formReducer(form: Form, action: Action): Form {
  switch (action.type) {
    case 'typed':
      return {
        ...form,
        answers: { ...form.answers, [action.field]: action.text },
      }
    case 'validated':
      return { ...form, missing: findMissing(form) }
    case 'advanced':
      return { ...form, step: form.step + 1 }
    case 'wentBack':
      return { ...form, missing: [], step: form.step - 1 }
    case 'reset':
      return emptyForm()
  }
}
