import { reactive, toRaw } from 'vue'

const user = reactive({ name: 'Ada' })

// A proxy cannot be cloned.
export const copy = structuredClone(toRaw(user))
