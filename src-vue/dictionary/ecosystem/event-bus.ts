import { useEventBus } from '@vueuse/core'
import { ref } from 'vue'

const bus = useEventBus<string>('notice')

export function notify(text: string) {
  bus.emit(text)
}

export function useNotice() {
  const notice = ref('')
  bus.on((text) => {
    notice.value = text
  })
  return notice
}
