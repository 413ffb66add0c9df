// How each pair of components, composables or hooks is mounted and used.
import { Activity, createRef, useRef, useState } from 'react'
import { h, KeepAlive, unref } from 'vue'
import { vi } from 'vitest'
import { api, noting } from './api'

const USERS = [
  { id: '1', name: 'Ada' },
  { id: '2', name: 'Alan' },
]

/** A component that calls a hook or a composable, and shows nothing. */
const calling = (use) => (module) => (props) => void use(module, props)
const inSetup = (use) => (module) => ({
  setup() {
    const shown = use(module)
    return () => (shown === undefined ? null : h('p', String(unref(shown))))
  },
})
const showing = (use) => (module) => () => <p>{String(use(module))}</p>

const clicks = { steps: (page) => page.click().then(() => page.click()) }
const types = { steps: (page) => page.type('Ada') }
const changing = (props, ...changes) => ({
  props,
  async steps(page) {
    for (const change of changes) await page.setProps(change)
  },
})
const key = (name) => new KeyboardEvent('keydown', { key: name, bubbles: true })
const head = (selector) => () =>
  [...document.head.querySelectorAll(selector)].map((tag) =>
    Object.fromEntries([...tag.attributes].map(({ name, value }) => [name, value])),
  )
/** Head tags outlive a component in React, and Unhead takes them away. */
const once = (read) => ({ steps: (page) => page.do(() => noting('head')(read())) })

function Thrower() {
  throw new Error('Broken')
}

const exposed = createRef()

export const SCENES = {
  'application/allow-mismatch': { props: { date: new Date(0) }, hasOwnMarkup: true },
  'application/h': { vue: ({ Hello }) => Hello },
  'application/clone-vnode': {
    vue:
      ({ titled }) =>
      () =>
        titled(h('p', 'Text')),
    react:
      ({ titled }) =>
      () =>
        titled(<p>Text</p>),
  },
  'application/lazy-hydration': { vue: ({ Chart }) => Chart },

  'components/async-component': { steps: (page) => (page.excuse(), page.wait(200)) },
  'components/attrs': { props: { label: 'Name', placeholder: 'Ada' } },
  'components/css-module': {},
  'components/css-v-bind': {
    ...changing({ tint: 'red' }, { tint: 'blue' }),
    // Vue's build for Node leaves the custom property out.
    hasOwnMarkup: true,
  },
  'components/define-emits': { props: { onPick: noting('pick') }, ...clicks },
  'components/define-expose': {
    vueProps: { ref: (instance) => (exposed.current = instance) },
    reactProps: { ref: exposed },
    steps: (page) => page.do(() => exposed.current.focus()),
  },
  'components/define-model': {
    vueProps: { modelValue: 1, 'onUpdate:modelValue': noting('change') },
    reactProps: { value: 1, onChange: noting('change') },
    ...clicks,
  },
  'components/define-props': changing({ label: 'New' }, { size: 20 }),
  'components/generic': { props: { value: 7, onPick: noting('pick') }, ...clicks },
  'components/inject': {},
  'components/instance': {
    vue: (module) => ({ emits: ['close'], render: () => h(module.default) }),
    props: { onClose: () => noting('close')() },
    ...clicks,
  },
  'components/on-activated': {
    vue: (module) => ({
      props: ['isShown'],
      setup: (props) => () => h(KeepAlive, () => props.isShown && h(module.default)),
    }),
    react(module) {
      const News = calling(({ useNews }) => useNews())(module)
      return ({ isShown }) => (
        <Activity mode={isShown ? 'visible' : 'hidden'}>
          <News />
        </Activity>
      )
    },
    ...changing({ isShown: true }, { isShown: false }, { isShown: true }),
  },
  'components/on-before-mount': {
    stored: { draft: 'Dear Ada' },
    vue: (module) => ({
      ...module.default,
      render: (...args) => h('p', args[3].draft),
      ssrRender() {},
    }),
    react: showing(({ useDraft }) => useDraft()[0]),
  },
  'components/on-error-captured': {
    vue: (module) => () => h(module.default, () => h(Thrower)),
    react:
      ({ ErrorBoundary }) =>
      () => (
        <ErrorBoundary>
          <Thrower />
        </ErrorBoundary>
      ),
    warns: /Broken/,
  },
  'components/on-mounted': {
    react: calling(({ useAutosave }) => useAutosave()),
    steps: (page) => page.wait(11_000),
  },
  'components/on-updated': {
    props: { text: 'One' },
    // The effect also runs after the first render.
    steps: (page) => (page.excuse(), page.setProps({ text: 'Two' })),
  },
  'components/provide': {
    react: ({ ThemeProvider }) => ThemeProvider,
    children: 'Inside',
    ...clicks,
  },
  'components/scoped': { children: 'Inside' },
  'components/setup': {},
  'components/slot': {},
  'components/template-ref': clicks,
  'components/use-id': {},

  'ecosystem/component-libraries': { hasOwnMarkup: true, ...clicks },
  'ecosystem/event-bus': {
    vue: inSetup(({ useNotice }) => useNotice()),
    react: showing(({ useNotice }) => useNotice()),
    steps: (page) => page.do(() => page.module.notify('Saved')),
  },
  'ecosystem/icons': clicks,
  'ecosystem/vue-query': changing({ id: '1' }, { id: '2' }),
  'ecosystem/vee-validate': {
    hasOwnMarkup: true,
    async steps(page) {
      // React Hook Form would move the focus here anyway.
      await page.do(() => document.querySelector('input').focus())
      await page.click()
      await page.wait(50)
      await page.type('Ada')
      await page.wait(50)
      await page.click()
      await page.wait(50)
    },
  },

  'nuxt/server-components': clicks,

  'options/components': {},
  'options/computed': changing({ price: 10 }, { price: 20 }),
  'options/created': {
    stored: { theme: 'dark' },
    vue: (module) => ({ extends: module.default, render: ({ theme }) => h('p', theme) }),
    react: showing(({ useTheme }) => useTheme()[0]),
  },
  'options/data': clicks,
  'options/methods': clicks,
  'options/mixins': {
    vue: (module) => ({ extends: module.default, render: ({ isOpen }) => h('p', String(isOpen)) }),
    react: showing(({ useToggle }) => useToggle().isOpen),
  },
  'options/mounted': {
    react: calling(({ useSaveOnBlur }) => useSaveOnBlur()),
    steps: (page) => page.fire(window, new Event('blur')),
  },
  'options/props': { props: { user: USERS[0] } },
  'options/provide-inject': {
    vue: (module) => ({ extends: module.default, render: ({ theme }) => h('p', theme) }),
    react: showing(({ useTheme }) => useTheme()),
  },
  'options/render': {},
  'options/updated': {
    props: { page: 1 },
    react: calling(({ useReport }, { page }) => useReport(page)),
    // The effect also runs after the first render.
    steps: (page) => (page.excuse(), page.setProps({ page: 2 })),
  },
  'options/watch': types,

  'pinia/map-helpers': clicks,
  'pinia/patch': clicks,
  'pinia/store-to-refs': {},

  'react/browser': {},
  'react/head': once(head('meta[name="author"]')),
  'react/preload': {
    ...once(head('link[rel="preload"]')),
    react: (module) => () => void module.Directions(),
  },
  'react/progress': {},
  'react/use-action-state': {
    hasOwnMarkup: true,
    async steps(page) {
      await page.type('Ada')
      await page.press('Enter')
      page.excuse('value') // React resets the field.
    },
  },
  'react/use-deferred-value': {
    vue: inSetup(({ deferred }) => deferred),
    reactProps: { query: '' },
    async steps(page) {
      if (page.side === 'vue') await page.do(() => (page.module.query.value = 'tea'), 200)
      else await page.setProps({ query: 'tea' })
    },
  },
  'react/use-form-status': {},
  'react/use-optimistic': {
    hasOwnMarkup: true,
    react: ({ Likes }) =>
      function Post() {
        const [likes, setLikes] = useState(0)
        return (
          <Likes likes={likes} likeAction={async () => (noting('save')(), setLikes(likes + 1))} />
        )
      },
    ...clicks,
  },
  'react/use-reducer': clicks,

  'reactivity/computed': changing({ names: ['b', 'a'] }, { names: ['c', 'b', 'a'] }),
  'reactivity/custom-ref': {
    vue: inSetup(({ useHash }) => useHash()),
    react: showing(({ useHash }) => useHash()),
    async steps(page) {
      history.replaceState(history.state, '', '#top')
      await page.fire(window, new Event('hashchange'))
    },
  },
  'reactivity/effect-scope': {
    vue: inSetup(({ useLobby }) => useLobby()),
    react: calling(({ useLobby }) => useLobby()),
  },
  'reactivity/next-tick': clicks,
  'reactivity/reactive': clicks,
  'reactivity/readonly': {
    vue: ({ useTags }) => ({
      setup: useTags,
      render: ({ tags, add }) => h('button', { onClick: () => add('new') }, tags.join()),
    }),
    react: ({ useTags }) =>
      function Tags() {
        const { tags, add } = useTags()
        return <button onClick={() => add('new')}>{tags.join()}</button>
      },
    ...clicks,
  },
  'reactivity/ref': clicks,
  'reactivity/to-refs': changing({ name: 'Ada', city: 'London' }, { city: 'Paris' }),
  'reactivity/trigger-ref': clicks,
  'reactivity/watch-effect': {
    react: calling(({ useBodyTheme }, { theme }) => useBodyTheme(theme)),
    ...changing({ theme: 'light' }, { theme: 'dark' }),
  },
  'reactivity/watch': {
    react: calling(({ useVisit }, { page, user }) => useVisit(page, user)),
    ...changing({ page: 'home', user: 'Ada' }, { user: 'Alan' }, { page: 'about' }),
  },
  'reactivity/watcher-cleanup': {
    react: calling(({ useRoom }, { room }) => useRoom(room)),
    ...changing({ room: 'one' }, { room: 'two' }),
  },

  'router/before-enter': {
    path: '/users/:id',
    start: '/users/1',
    reactRoute: ({ loader }) => ({ loader }),
    steps: (page) => page.navigate('/users/2'),
  },
  'router/before-leave': {
    props: { isDirty: true },
    async steps(page) {
      window.confirm = () => true
      await page.navigate('/elsewhere')
      // React asks in the page, where Vue has used `confirm`.
      if (page.side === 'vue') return
      page.excuse()
      await page.click()
    },
  },
  'router/links': {
    start: '/about',
    path: '/:page',
    hasOwnMarkup: true,
    read: () => document.querySelector('a')?.matches('.on'),
    steps: (page) => page.click('a'),
  },
  'router/meta': {
    path: '/',
    vueRoute: () => ({ meta: { title: 'Users' }, children: [] }),
    reactRoute: () => ({ handle: 'Users', children: [] }),
  },
  'router/outlet': { path: '/' },
  'router/params': {
    path: '/users/:id',
    start: '/users/1',
    steps: (page) => page.navigate('/users/2'),
  },
  'router/query': { steps: (page) => page.click() },
  'router/use-link': { steps: (page) => page.click('a') },
  'router/use-route': { steps: (page) => page.navigate('/about') },
  'router/use-router': { steps: (page) => page.click() },

  'templates/animate-list': {
    ...changing({ names: ['a'] }, { names: ['a', 'b'] }),
    hasOwnMarkup: true,
  },
  'templates/animate': { hasOwnMarkup: true, steps: (page) => page.click() },
  'templates/await': {
    react: ({ Name }) => {
      const promise = api.getUser('1')
      return () => <Name promise={promise} />
    },
  },
  'templates/capture': { children: 'Inside', steps: (page) => page.click('b') },
  'templates/class': changing({ isOn: false }, { isOn: true }),
  'templates/component': changing({ isEditing: false }, { isEditing: true }),
  'templates/directive': { read: () => document.querySelector('input')?.selectionEnd },
  'templates/fallback': {},
  'templates/kept-views': {
    props: { isEditing: false },
    hasOwnMarkup: true,
    async steps(page) {
      await page.do(() => noting('made')(document.querySelector('textarea') !== null))
      await page.setProps({ isEditing: true })
      await page.perform('textarea', { type: 'type', value: 'Kept' })
      await page.setProps({ isEditing: false })
      await page.setProps({ isEditing: true })
    },
  },
  'templates/key-modifiers': {
    props: { onSend: noting('send') },
    steps: (page) => page.press('Enter').then(() => page.press('Enter', 'ctrlKey')),
  },
  'templates/key': {
    props: { userId: '1' },
    async steps(page) {
      await page.perform('textarea', { type: 'type', value: 'Lost' })
      await page.setProps({ userId: '2' })
    },
  },
  'templates/model-modifiers': {
    async steps(page) {
      await page.type(' Ada ')
      await page.press('Enter')
      await page.type('Alan')
      await page.perform('input', { type: 'blur' })
    },
  },
  'templates/mouse-modifiers': {
    steps: (page) =>
      page.fire('button', new MouseEvent('contextmenu', { bubbles: true, button: 2 })),
  },
  'templates/portal': {},
  'templates/prevent': { props: { onSave: noting('save') }, ...clicks },
  'templates/template': { props: { users: USERS } },
  'templates/v-bind': { props: { url: '/a.png', size: { width: 8 } } },
  'templates/v-for': changing({ users: USERS }, { users: USERS.toReversed() }),
  'templates/v-html': { props: { html: '<i>Hi</i>' } },
  'templates/v-if': changing({ count: 0 }, { count: 2 }),
  'templates/v-memo': changing({ name: 'Ada' }, { name: 'Alan' }),
  'templates/v-model': types,
  'templates/v-on': clicks,
  'templates/v-pre': {},
  'templates/v-show': { ...changing({ isOpen: false }, { isOpen: true }), hasOwnMarkup: true },
  'templates/v-slot': {},
  'templates/v-text': { props: { name: '<Ada>' } },

  'vueuse/click-outside': {
    props: { onClose: noting('close') },
    react: ({ useClickOutside }) =>
      function Menu({ onClose }) {
        const menu = useRef(null)
        useClickOutside(menu, onClose)
        return <div ref={menu}>Menu</div>
      },
    steps: (page) => page.click('#app div').then(() => page.click('#app')),
  },
  'vueuse/clipboard': { steps: (page) => page.click() },
  'vueuse/dark': {
    react: ({ useDarkClass }) =>
      function Toggle() {
        const [isDark, setIsDark] = useState(false)
        useDarkClass(isDark)
        return <input type="checkbox" checked={isDark} onChange={() => setIsDark(!isDark)} />
      },
    // Saving it is the reader's to add.
    read: () => (localStorage.clear(), document.documentElement.className),
    steps: (page) => page.click('input'),
  },
  'vueuse/debounce-fn': { steps: (page) => clicks.steps(page).then(() => page.wait(300)) },
  'vueuse/debounced-value': {
    vue: inSetup(({ settled }) => settled),
    react: ({ useDebounced }) =>
      function Settled({ query = '' }) {
        return <p>{useDebounced(query, 300)}</p>
      },
    async steps(page) {
      if (page.side === 'vue') await page.do(() => (page.module.query.value = 'tea'))
      else await page.setProps({ query: 'tea' })
      await page.wait(300)
    },
  },
  'vueuse/element-size': {
    steps(page) {
      Object.defineProperty(document.querySelector('#app div'), 'clientWidth', { value: 120 })
      const contentBoxSize = [{ inlineSize: 100, blockSize: 0 }]
      return page.do(() => page.browser.resize({ contentBoxSize, contentRect: { width: 100 } }))
    },
  },
  'vueuse/event-listener': {
    props: { onClose: noting('close') },
    react: calling(({ useEscape }, { onClose }) => useEscape(onClose)),
    steps: (page) => page.fire(window, key('a')).then(() => page.fire(window, key('Escape'))),
  },
  'vueuse/fetch': changing({ id: '1' }, { id: '2' }),
  'vueuse/global-state': {
    vue: inSetup(({ useCount }) => useCount()),
    react: showing(({ useCount }) => useCount().count),
  },
  'vueuse/intersection': {
    steps: (page) => page.do(() => page.browser.intersect({ isIntersecting: true, time: 1 })),
  },
  'vueuse/interval': {
    react: calling(({ useInterval }) => useInterval(api.save, 1000)),
    steps: (page) => page.wait(2500),
  },
  'vueuse/media-query': {
    vue: inSetup(({ isWide }) => isWide),
    react: showing(({ useIsWide }) => useIsWide()),
    steps: (page) => page.do(page.browser.matchMedia),
  },
  'vueuse/mouse': {
    steps: (page) => page.fire('#app', new MouseEvent('mousemove', { bubbles: true, clientX: 40 })),
  },
  'vueuse/storage': {
    stored: { name: 'Ada' },
    react: ({ useStoredText }) =>
      function Name() {
        const [name, setName] = useStoredText('name')
        return <input value={name} onChange={(event) => setName(event.target.value)} />
      },
    async steps(page) {
      await page.type('Alan')
      localStorage.setItem('name', 'Grace')
      const fromAnotherTab = { key: 'name', newValue: 'Grace', storageArea: localStorage }
      await page.fire(window, new StorageEvent('storage', fromAnotherTab))
    },
  },
  'vueuse/title': {
    props: { count: 1 },
    async steps(page) {
      await page.do(() => noting('title')(document.title))
      await page.setProps({ count: 2 })
      await page.do(() => noting('title')(document.title))
    },
  },
  'vueuse/toggle': clicks,
  'vueuse/v-model': {
    props: { text: '' },
    vueProps: { 'onUpdate:text': noting('change') },
    reactProps: { onTextChange: noting('change') },
    async steps(page) {
      await page.type('Ada')
      page.excuse('value') // The parent has yet to answer.
      await page.setProps({ text: 'Ada' })
    },
  },
  'vueuse/window': {
    vue: inSetup(({ width }) => width),
    react: showing(({ useWindowWidth }) => useWindowWidth()),
    steps(page) {
      vi.stubGlobal('innerWidth', 500)
      return page.fire(window, new Event('resize'))
    },
  },
}
