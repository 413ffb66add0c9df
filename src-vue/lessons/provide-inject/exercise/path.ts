import type { InjectionKey, Ref } from 'vue'

export const pathKey: InjectionKey<Readonly<Ref<string>>> = Symbol()
