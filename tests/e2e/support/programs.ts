// Small programs that use each bundled library as its own documentation does. Each ends by showing "works".
const react = (imports, body, jsx) => ({
  'App.tsx': `${imports}\nexport default function App() {\n${body}\nreturn ${jsx}\n}`,
})
const vue = (script, template) => ({
  'App.vue': `<script setup lang="ts">\n${script}\n</script>\n<template>${template}</template>`,
})

export const REACT_PROGRAMS = {
  'React-Toastify and Heroicons': react(
    `import { CheckIcon } from '@heroicons/react/24/solid'
import { useEffect } from 'react'
import { toast, ToastContainer } from 'react-toastify'`,
    "useEffect(() => void toast('works'), [])",
    '<><CheckIcon /><ToastContainer /></>',
  ),
  i18next: react(
    `import i18next from 'i18next'
import { initReactI18next, useTranslation } from 'react-i18next'
i18next.use(initReactI18next).init({ lng: 'en', resources: { en: { translation: { a: 'wor{{end}}' } } } })`,
    'const { t } = useTranslation()',
    "t('a', { end: 'ks' })",
  ),
  XMLHttpRequest: {
    'replies.json': '{ "GET /word": { "word": "works" } }',
    'main.js': `const request = new XMLHttpRequest()
request.responseType = 'json'
request.onload = () => document.body.append(request.response.word)
request.open('GET', '/word')
request.send()`,
  },
  'TanStack Query': react(
    `import { QueryClient, useQuery } from '@tanstack/react-query'\nconst client = new QueryClient()`,
    `const { data } = useQuery({ queryKey: ['a'], queryFn: async () => 'works' }, client)`,
    'data',
  ),
  'RTK Query, with a canned reply': {
    'replies.json': '{ "POST https://shop.test/orders/*": { "state": "works" } }',
    'main.tsx': `import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: 'https://shop.test' }),
  endpoints: (build) => ({ order: build.query({ query: (id) => ({ url: 'orders/' + id, method: 'POST', body: {} }) }) }),
})
const store = configureStore({ reducer: { api: api.reducer }, middleware: (all) => all().concat(api.middleware) })
const Order = () => api.useOrderQuery(7).data?.state
createRoot(document.getElementById('root')!).render(<Provider store={store}><Order /></Provider>)`,
  },
  'Zustand and Immer': react(
    `import { useImmer } from 'use-immer'
import { create } from 'zustand'
import { persist } from 'zustand/middleware'
import { immer } from 'zustand/middleware/immer'
import { useShallow } from 'zustand/react/shallow'
const useStore = create(persist(immer(() => ({ start: '' })), { name: 'a' }))
useStore.setState((draft) => { draft.start = 'wor' })`,
    `const { start } = useStore(useShallow(({ start }) => ({ start })))\nconst [end] = useImmer('ks')`,
    'start + end',
  ),
  'React Hook Form and Zod': react(
    `import { zodResolver } from '@hookform/resolvers/zod'
import { useEffect } from 'react'
import { useForm } from 'react-hook-form'
import { z } from 'zod'`,
    `const { trigger, formState } = useForm({ resolver: zodResolver(z.object({ to: z.email('works') })) })
useEffect(() => void trigger(), [trigger])`,
    'formState.errors.to?.message',
  ),
  Radix: react(
    `import { Dialog } from 'radix-ui'`,
    '',
    '<Dialog.Root defaultOpen><Dialog.Portal><Dialog.Content><Dialog.Title>works</Dialog.Title><Dialog.Description /></Dialog.Content></Dialog.Portal></Dialog.Root>',
  ),
  'lodash-es, marked and the task library': react(
    `import { marked } from 'marked'
import toLower from 'lodash-es/toLower'
import { tasksReducer } from 'vue-react-tandem/tasks'`,
    '',
    `tasksReducer(undefined, { type: 'none' }) && toLower(marked.parseInline('WORKS'))`,
  ),
  'Vitest and Testing Library': {
    ...react(
      `import { runTests } from 'vue-react-tandem/test-runner'
import './field.test'
const states = (await runTests()).map(({ state, failure }) => failure ?? state).join()`,
      '',
      `states === 'passed,passed' ? 'works' : states`,
    ),
    'field.test.tsx': `import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect, it, vi } from 'vitest'
it.each(['a', 'bc'])('reports %s', async (text) => {
  const onChange = vi.fn()
  render(<input onChange={onChange} />)
  await userEvent.type(screen.getByRole('textbox'), text)
  expect(screen.getByRole('textbox')).toHaveValue(text)
  expect(onChange).toHaveBeenCalledTimes(text.length)
})`,
  },
  'a router that expects an address': react(
    `import { BrowserRouter, Navigate, Route, Routes } from 'react-router'`,
    '',
    '<BrowserRouter><Routes><Route index element={<Navigate to="/a" />} /><Route path="a" element="works" /></Routes></BrowserRouter>',
  ),
  'confirm and prompt': react('', '', `confirm('Go on?') && prompt('Say', 'works')`),
  'modules that import each other, behind a top-level await': {
    ...react(
      `import { word } from './lib'\nimport { raise } from './lib/count'\nraise()`,
      '',
      'word()',
    ),
    'lib/index.ts': `import { count } from './count'\nexport function first() { return 1 }\nexport const word = () => count === 2 && 'works'`,
    'lib/count.ts': `import { first } from '.'\nexport let count = await first()\nexport const raise = () => count++`,
  },
}

export const VUE_PROGRAMS = {
  'Vue Toastification and Heroicons': {
    'main.js': `import { CheckIcon } from '@heroicons/vue/20/solid'
import { createApp, h } from 'vue'
import Toast, { useToast } from 'vue-toastification'
import 'vue-toastification/dist/index.css'
createApp({ mounted: () => setTimeout(useToast(), 10, 'works'), render: () => h(CheckIcon) }).use(Toast).mount('#app')`,
  },
  'Vuex, vue-i18n and axios': {
    'main.js': `import axios from 'axios'
import { createApp, h } from 'vue'
import { createI18n } from 'vue-i18n'
import { createStore, mapState } from 'vuex'
const store = createStore({ state: { end: '' }, mutations: { set: (state, end) => (state.end = end) } })
createApp({ computed: mapState(['end']), render() { return h('p', this.$t('a', { end: this.end })) } })
  .use(store).use(createI18n({ legacy: false, locale: 'en', messages: { en: { a: 'wor{end}' } } })).mount('#app')
const { data } = await axios.post('/api/feedback', { end: 'ks' })
const status = await axios.get('/api/planets/9').catch(({ response }) => response.status)
if (status === 404) store.commit('set', data.received.end)`,
  },
  'Pinia 2’s store with its id among the options': vue(
    `import { defineStore } from 'pinia'\nconst store = defineStore({ id: 'a', state: () => ({ word: 'works' }) })()`,
    '{{ store.word }}',
  ),
  'TanStack Query': vue(
    `import { QueryClient, useQuery } from '@tanstack/vue-query'
const { data } = useQuery({ queryKey: ['a'], queryFn: async () => 'works' }, new QueryClient())`,
    '{{ data }}',
  ),
  'VeeValidate and Zod': vue(
    `import { toTypedSchema } from '@vee-validate/zod'
import { useForm } from 'vee-validate'
import { z } from 'zod'
const { values } = useForm({ validationSchema: toTypedSchema(z.object({ to: z.string().default('works') })) })`,
    '{{ values.to }}',
  ),
  'VueUse, Immer and clsx': vue(
    `import { useLocalStorage } from '@vueuse/core'
import clsx from 'clsx'
import { produce } from 'immer'
const kept = useLocalStorage('a', produce({ works: false }, (draft) => { draft.works = true }))`,
    '{{ clsx(kept) }}',
  ),
  'Reka UI': vue(
    `import { CollapsibleContent, CollapsibleRoot } from 'reka-ui'`,
    '<CollapsibleRoot default-open><CollapsibleContent>works</CollapsibleContent></CollapsibleRoot>',
  ),
  'a router that expects an address, with a lazy route': {
    'main.ts': `import { createApp } from 'vue'
import { createRouter, createWebHistory, RouterView } from 'vue-router'
const routes = [{ path: '/', component: () => import('./views/Home.vue') }]
createApp(RouterView).use(createRouter({ history: createWebHistory(), routes })).mount('#app')`,
    'views/Home.vue': '<template>works</template>',
  },
  Unhead: {
    'main.ts': `import { useHead } from '@unhead/vue'
import { createHead } from '@unhead/vue/client'
import { createApp } from 'vue'
createApp({ setup: () => (useHead({ title: 'works' }), () => null) }).use(createHead()).mount('#app')
setTimeout(() => document.body.append(document.title), 200)`,
  },
  'Vue Test Utils': {
    'Bell.vue': `<template><button @click="$emit('ring', 2)" /></template>`,
    'Bell.test.ts': `import { mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import Bell from './Bell.vue'
test('rings', async () => {
  const bell = mount(Bell)
  await bell.trigger('click')
  expect(bell.emitted('ring')).toEqual([[2]])
})`,
  },
  'JSX, and a module of styles': {
    'App.vue': `<script setup lang="tsx">const Word = () => <b>works</b></script>
<template><Word :class="$style.shown" /></template>
<style>b { display: none }</style>
<style module>.shown { display: block }</style>`,
  },
}
