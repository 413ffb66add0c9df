import { useEventListener } from '@vueuse/core'
import { customRef } from 'vue'

export function useHash() {
  return customRef((track, trigger) => {
    useEventListener('hashchange', trigger)
    return {
      get() {
        track()
        return location.hash
      },
      set(hash: string) {
        location.hash = hash
      },
    }
  })
}
