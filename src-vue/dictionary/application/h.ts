import { h } from 'vue'

export const Hello = () => h('h1', { class: 'title' }, 'Hello')
