// This one uses the real Vue.
import { createApp, h, type FunctionalComponent } from 'vue'

const Badge: FunctionalComponent = (_props, { slots }) =>
  h('span', { class: 'badge' }, slots.default?.())

const Menu = () =>
  h('section', { class: 'card' }, [
    h('h2', 'Lentil soup'),
    h(Badge, null, () => 'Vegan'),
  ])

createApp(Menu).mount('#app')
