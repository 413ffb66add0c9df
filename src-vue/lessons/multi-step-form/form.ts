import { reactive } from 'vue'
import {
  emptyForm,
  findMissing,
} from '../../../shared/lessons/multi-step-form/steps'

export function useForm() {
  const form = reactive(emptyForm())

  function submit() {
    form.missing = findMissing(form)
    if (form.missing.length === 0) form.step++
  }

  function back() {
    form.missing = []
    form.step--
  }

  function reset() {
    Object.assign(form, emptyForm())
  }

  return { form, submit, back, reset }
}
