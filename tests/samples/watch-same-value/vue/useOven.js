import { reactive } from 'vue'

export function useOven() {
  const oven = reactive({ heat: 20 })
  const preheat = () => {
    oven.heat = 180
  }
  return { oven, preheat }
}
