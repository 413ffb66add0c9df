import type { PiniaPlugin } from 'pinia'

export const logger: PiniaPlugin = ({ store }) => {
  store.$onAction(({ name, after }) => {
    after(() => console.log(name, store.$state))
  })
}
