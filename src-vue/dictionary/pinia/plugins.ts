import { createPinia } from 'pinia'

export const pinia = createPinia().use(({ store }) => {
  store.$onAction(({ name }) => console.log(name))
})
