import type { App, InjectionKey } from 'vue'

export const flightKey: InjectionKey<string> = Symbol()
export const gateKey: InjectionKey<string> = Symbol()

export function flight(app: App, value: string) {
  app.provide(flightKey, value)
}

export function gate(app: App, value: string) {
  app.provide(gateKey, value)
}
