import { ref } from 'vue'

export default {
  install(app, { duration }) {
    const messages = ref([])
    function show(message) {
      messages.value.push(message)
      setTimeout(() => messages.value.shift(), duration)
    }
    app.provide('notices', { messages, show })
  },
}
