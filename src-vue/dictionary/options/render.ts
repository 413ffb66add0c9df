import { defineComponent, h } from 'vue'

export default defineComponent({ render: () => h('h1', 'Hello') })
