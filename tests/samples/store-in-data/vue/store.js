import { reactive } from 'vue'

export const store = reactive({
  count: 0,
  increase() {
    this.count++
  },
})
