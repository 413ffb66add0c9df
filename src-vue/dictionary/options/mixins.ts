import { defineComponent } from 'vue'

const toggle = { data: () => ({ isOpen: false }) }

export default defineComponent({ mixins: [toggle] })
