import { createPinia, type PiniaPlugin } from 'pinia'
import { createApp } from 'vue'
import Account from './Account.vue'

const audit: PiniaPlugin = ({ store }) => {
  store.$onAction(({ after }) => {
    const before = store.balance
    after(() => {
      if (store.balance !== before) {
        store.note(`${before} to ${store.balance}`)
      }
    })
  })
}

createApp(Account).use(createPinia().use(audit)).mount('#app')
