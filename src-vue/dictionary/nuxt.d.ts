// Nuxt is not installed. This is as much of it as the snippets use.
// They import from '#imports', because globals would leak into the
// type check of the whole project.
declare module '#imports' {
  import type { Ref } from 'vue'

  interface ServerEvent {
    path: string
  }
  interface AsyncData<T> {
    data: Ref<T | undefined>
  }

  export { useRoute } from 'vue-router'
  export function useAsyncData<T>(
    key: string,
    load: () => Promise<T>,
  ): Promise<AsyncData<T>>
  export function useNuxtData<T>(key: string): AsyncData<T>
  export function refreshNuxtData(key?: string): Promise<void>
  export function useState<T>(key: string, init: () => T): Ref<T>
  export function useCookie(
    name: string,
  ): Ref<string | null | undefined>
  export function useSeoMeta(meta: {
    title?: string
    description?: string
  }): void
  export function useRuntimeConfig(): {
    public: Record<string, unknown>
  }
  export function navigateTo(path: string): Promise<void>
  export function createError(error: { status: number }): Error
  export function defineNuxtRouteMiddleware<T extends () => unknown>(
    middleware: T,
  ): T
  export function defineNuxtPlugin<
    T extends () => { provide?: object },
  >(plugin: T): T
  export function defineEventHandler<T>(
    handler: (event: ServerEvent) => T,
  ): typeof handler
  export function readBody(event: ServerEvent): Promise<unknown>
}
