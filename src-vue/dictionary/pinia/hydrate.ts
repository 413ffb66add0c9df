import { createPinia } from 'pinia'

export function restore(json: string) {
  const pinia = createPinia()
  pinia.state.value = JSON.parse(json)
  return pinia
}
