// Stands in for a library that you would install.
import { inject, type InjectionKey, type Plugin } from 'vue'

const key: InjectionKey<string> = Symbol()

export const locale: Plugin<[string]> = {
  install(app, value) {
    app.provide(key, value)
  },
}

export function useLocale() {
  return inject(key, 'en-GB')
}
