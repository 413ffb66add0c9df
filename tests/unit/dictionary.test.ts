import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { parse } from '@babel/parser'
import { traverseFast } from '@babel/types'
import { describe, expect, it, vi } from 'vitest'
import { entriesNamed, GROUPS, pathOfName } from '../../shared/dictionary/entry'
import { searchSite } from '../../src-vue/workbench/shell/search'
import { readDictionary } from '../../tooling/dictionary/read'

vi.mock('virtual:dictionary-names', async () => {
  const { readDictionary } = await import('../../tooling/dictionary/read')
  return { default: readDictionary() }
})
vi.mock('virtual:lesson-search', async () => {
  const { SLUGS } = await import('../../shared/lessons/order')
  const { buildSearchEntry } = await import('../../tooling/lessons/build')
  const { readLessonText } = await import('../../tooling/lessons/read')
  return { default: SLUGS.map((slug) => buildSearchEntry(slug, readLessonText(slug))) }
})

const load = createRequire(import.meta.url)
const words = (text) => text.trim().split(/\s+/)
const entries = readDictionary()
const namesIn = (side, groups) =>
  entries.filter(({ group }) => groups.includes(group)).flatMap(({ names }) => names[side])
const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => pattern.test(file))
    .map((file) => `${folder}/${file}`)

const CORE = ['reactivity', 'components', 'templates', 'application']
const LISTED = {
  vue: namesIn('vue', [...CORE, 'options']),
  pinia: namesIn('vue', ['pinia']),
  router: namesIn('vue', ['router']),
  vueuse: namesIn('vue', ['vueuse']),
  react: namesIn(
    'react',
    Object.keys(GROUPS).filter((group) => group !== 'nuxt' && group !== 'ecosystem'),
  ),
}

/** Exported for compiled templates, tools and other renderers, and in no API reference. */
const VUE_INTERNALS = words(`
  BaseTransitionPropsValidators DeprecationTypes ErrorCodes ErrorTypeStrings Static assertNumber
  callWithAsyncErrorHandling callWithErrorHandling camelize capitalize compatUtils createBlock
  createCommentVNode createElementBlock createElementVNode createPropsRestProxy createSlots
  createStaticVNode createTextVNode devtools getTransitionRawChildren guardReactiveProps
  handleError hydrate initCustomFormatter initDirectivesForSSR isMemoSame isRuntimeOnly
  mergeDefaults mergeModels normalizeProps openBlock popScopeId pushScopeId
  registerRuntimeCompiler renderList renderSlot resolveFilter resolveTransitionHooks
  setBlockTracking setDevtoolsHook setTransitionHooks ssrContextKey ssrUtils toHandlerKey
  toHandlers transformVNodeArgs useTransitionState vModelCheckbox vModelDynamic vModelRadio
  vModelSelect vModelText vShow withAsyncContext withCtx withScopeId
`)
/** Private, deprecated or undocumented, in the other packages. */
const LEFT_OUT =
  /^(__|ssr[A-Z])|^(renderToStream|unstable_useCacheRefresh|ReducerType|formatProdErrorMessage)$/

describe('every export has an entry', () => {
  it.each([
    ['vue', 'vue'],
    ['vue/server-renderer', 'vue'],
    ['pinia', 'pinia'],
    ['vue-router', 'router'],
    ['react', 'react'],
    ['react-dom', 'react'],
    ['react-dom/client', 'react'],
    ['react-dom/server', 'react'],
    ['react-dom/static', 'react'],
    ['react-redux', 'react'],
    ['@reduxjs/toolkit', 'react'],
  ])('%s', (name, library) => {
    // What works only in server components is explained beside Next.
    const listed = [...LISTED[library], ...(name === 'react' ? namesIn('react', ['nuxt']) : [])]
    const missing = Object.keys(load(name)).filter((key) => !listed.includes(key))
    const unexcused = name === 'vue' ? missing : missing.filter((key) => !LEFT_OUT.test(key))
    expect(unexcused.sort()).toEqual(name === 'vue' ? VUE_INTERNALS.toSorted() : [])
  })
})

it.each([
  ['pinia', 'pinia'],
  ['vue-router', 'router'],
])('every public type of %s has an entry', (name, library) => {
  const [path] = filesIn(`node_modules/${name}/dist`, new RegExp(`^${name}\\.d\\.m?ts$`))
  const list = readFileSync(path, 'utf8')
    .match(/^export \{.+/gm)
    .at(-1)
  const types = Array.from(list.matchAll(/type ([A-Z]\w+)/g), (match) => match[1])
  expect(types.length).toBeGreaterThan(20)
  expect(types.filter((type) => !LISTED[library].includes(type))).toEqual([])
})

describe('every member has an entry', () => {
  const { createApp } = load('vue')
  const { createPinia, defineStore } = load('pinia')
  const { createMemoryHistory, createRouter, START_LOCATION } = load('vue-router')
  const app = createApp({})
  const store = defineStore('empty', {})(createPinia())
  const router = createRouter({ history: createMemoryHistory(), routes: [] })
  const members = (prefix, object) =>
    Object.keys(object)
      .filter((key) => !key.startsWith('_'))
      .map((key) => prefix + key)

  it.each([
    ['the app', 'vue', members('app.', app)],
    ['its config', 'vue', members('app.config.', app.config)],
    ['a store', 'pinia', members('', store)],
    ['the router', 'router', members('router.', router)],
    ['a route', 'router', members('route.', START_LOCATION)],
    [
      'templates',
      'vue',
      words(`
        v-text v-html v-show v-if v-else v-else-if v-for v-on v-bind v-model v-slot v-pre v-once
        v-memo v-cloak .stop .prevent .capture .self .once .passive .left .right .middle .enter
        .tab .delete .esc .space .up .down .ctrl .alt .shift .meta .exact .camel .prop .attr .lazy
        .number .trim key is <component> <slot> <template>
      `),
    ],
    [
      'options and instances',
      'vue',
      words(`
        data props computed methods watch emits expose template render compilerOptions slots
        beforeCreate created beforeMount mounted beforeUpdate updated beforeUnmount unmounted
        errorCaptured renderTracked renderTriggered activated deactivated serverPrefetch provide
        inject mixins extends name inheritAttrs components directives $data $props $el $options
        $parent $root $slots $refs $attrs $watch $emit $forceUpdate $nextTick $host
      `),
    ],
  ])('%s', (_, library, names) => {
    // This one is Vue's own, and is not in its types.
    const missing = names.filter((name) => !LISTED[library].includes(name))
    expect(missing.filter((name) => name !== 'app.config.isNativeTag')).toEqual([])
  })
})

describe('every listed name exists', () => {
  /** Types, options and members are not exports, but the package's declarations name them. */
  function unknownTo(folders, names) {
    const declared = new Set(
      folders
        .flatMap((folder) => filesIn(`node_modules/${folder}`, /\.d\.m?ts$/))
        .flatMap((path) => readFileSync(path, 'utf8').match(/[\w$]+/g) ?? []),
    )
    return names.filter(
      (name) => /^[\w$][\w$.]*$/.test(name) && !declared.has(name.split('.').at(-1)),
    )
  }

  it('in Vue', () => {
    const folders = words('reactivity runtime-core runtime-dom server-renderer shared compiler-sfc')
    const paths = ['vue/dist', ...folders.map((folder) => `@vue/${folder}/dist`)]
    const knownOnlyToCompilers = words(`
      $style modelModifiers $event __VUE_OPTIONS_API__ __VUE_PROD_HYDRATION_MISMATCH_DETAILS__
    `)
    expect(unknownTo(paths, LISTED.vue)).toEqual(knownOnlyToCompilers)
  })

  it('in Pinia', () => {
    expect(unknownTo(['pinia/dist'], LISTED.pinia)).toEqual([])
  })

  it('in Vue Router', () => {
    // The customary name of a catch-all parameter.
    expect(unknownTo(['vue-router/dist'], LISTED.router)).toEqual(['pathMatch'])
  })

  it('in React and its libraries', () => {
    const paths = words(`
      @types/react @types/react-dom react-redux/dist redux/dist @reduxjs/toolkit/dist
      react-router/dist/production
    `)
    // One that React 19 removed, and two libraries.
    expect(unknownTo(paths, LISTED.react)).toEqual(['findDOMNode', 'clsx', 'Zustand'])
  })

  it.each([
    ['vee-validate', 'vue', 'vee-validate', ['VeeValidate']],
    ['react-hook-form', 'react', 'vee-validate', []],
    ['@vue/test-utils', 'vue', 'test-utils', []],
  ])('in %s', (library, side, id, titles) => {
    const { names } = entries.find((entry) => entry.id === `ecosystem/${id}`)
    const inCode = names[side].filter((name) => !titles.includes(name))
    expect(unknownTo([`${library}/dist`], inCode)).toEqual([])
  })

  it('in VueUse', async () => {
    const vueuse = await import('@vueuse/core')
    expect(LISTED.vueuse.filter((name) => !(name in vueuse))).toEqual([])
  })
})

describe('the entries', () => {
  it.each(['vueuse', 'nuxt'])('cover at least 40 names of %s', (group) => {
    expect(namesIn('vue', [group]).length).toBeGreaterThanOrEqual(40)
  })

  it('list no name twice in one library', () => {
    const lists = [
      namesIn('vue', CORE),
      ...['options', 'pinia', 'router', 'vueuse', 'nuxt', 'ecosystem'].map((group) =>
        namesIn('vue', [group]),
      ),
      [...LISTED.react, ...namesIn('react', ['ecosystem'])],
      namesIn('react', ['nuxt']),
    ]
    const twice = lists.flatMap((list) => list.filter((name, at) => list.indexOf(name) < at))
    // It answers both `watchEffect` and `watch`.
    expect(twice).toEqual(['useEffect'])
  })

  it('give the catch in one sentence', () => {
    const isOneSentence = (text) => /^[^\n]+\.$/.test(text) && !/[.?!] /.test(text)
    const prose = ({ caveat }) => caveat.replace(/`[^`]+`/g, 'code')
    expect(entries.filter((entry) => !isOneSentence(prose(entry))).map(({ id }) => id)).toEqual([])
  })

  it('say which name each sentence answers, where there are three or more', () => {
    // An entry with a title is about a family of types, and the ecosystem's names are packages.
    const unsaid = entries
      .filter(({ title, group }) => !title && group !== 'ecosystem')
      .flatMap(({ names, answer, caveat }) =>
        Object.values(names)
          .filter((list) => list.length >= 3)
          .flat()
          .filter((name) => !name.includes(' '))
          .filter((name) => !(answer + caveat).includes(name.replace(/^.+\.|[<>]/g, ''))),
      )
    expect(unsaid).toEqual([])
  })

  it('show Vue code for every name of Vue’s', () => {
    const bare = entries.filter(({ names, snippets }) => names.vue.length > 0 && !snippets.vue)
    expect(bare.map(({ id }) => id)).toEqual([])
  })

  it('show React code, or say why there is none', () => {
    const silent = entries.filter(
      ({ snippets, answer }) =>
        !snippets.react && !/do not need th\w+, because|package/.test(answer),
    )
    expect(silent.map(({ id }) => id)).toEqual([])
  })

  it('leave no snippet without its entry', () => {
    const orphans = ['vue', 'react']
      .flatMap((side) => Object.keys(GROUPS).map((group) => `src-${side}/dictionary/${group}`))
      .filter(existsSync)
      .flatMap((folder) => filesIn(folder, /./))
      .filter((path) => !entries.some(({ snippets }) => Object.values(snippets).includes(path)))
    expect(orphans).toEqual([])
  })

  it('link only to names that have an entry', () => {
    const linked = entries.flatMap(({ answer }) =>
      Array.from(answer.matchAll(/\(#\/dictionary\/(.+?)\)/g), (match) => match[1]),
    )
    expect(linked).toContain('defineModel')
    expect(linked.filter((name) => entriesNamed(entries, name).length === 0)).toEqual([])
  })

  it('cover every name that the translator spells out in a manual note', () => {
    const names = new Set()
    for (const path of filesIn('src-vue/translate', /\.ts$/)) {
      const code = readFileSync(path, 'utf8')
      if (!code.includes('.manual(')) continue
      traverseFast(parse(code, { sourceType: 'module', plugins: ['typescript'] }), (node) => {
        const name = node.callee?.property?.name === 'manual' && node.arguments[3]
        if (name?.type === 'StringLiteral') names.add(name.value)
      })
    }
    expect(names).toContain('v-memo')
    expect([...names].filter((name) => entriesNamed(entries, name).length === 0)).toEqual([])
  })
})

describe('search', () => {
  it('puts the entry for every exact name first, showing that name', () => {
    const names = new Set(entries.flatMap(({ names }) => [...names.vue, ...names.react]))
    const misplaced = [...names].filter((name) => {
      const [first] = searchSite(name)
      return first.title !== name || first.path !== pathOfName(name)
    })
    expect(misplaced).toEqual([])
  })

  it.each([
    ['<keep-alive>', 'KeepAlive'],
    ['nextTick()', 'nextTick'],
    ['this.$emit', '$emit'],
    ['prevent', '.prevent'],
    ['@click.stop', '.stop'],
    ['v-model.trim', '.trim'],
    ['cart.$patch', '$patch'],
    ['errorHandler', 'app.config.errorHandler'],
    ['use client', "'use client'"],
  ])('takes %s for %s', (query, name) => {
    expect(searchSite(query)[0].title).toBe(name)
  })

  it.each([
    ['useState', ['reactivity/ref', 'nuxt/use-state']],
    ['useEffect', ['reactivity/watch-effect', 'reactivity/watch']],
    ['mount', ['application/create-app']],
    ['.stop', ['templates/prevent']],
    ['page.tsx', ['nuxt/pages']],
    ['App.tsx', []],
    ['()', []],
  ])('gives %s just its own entries', (name, ids) => {
    expect(entriesNamed(entries, name).map(({ entry }) => entry.id)).toEqual(ids)
  })

  it.each([
    ['vuex', 'ecosystem/vuex'],
    ['i18n', 'ecosystem/i18n'],
    ['mitt', 'ecosystem/event-bus'],
    ['event bus', 'ecosystem/event-bus'],
    ['vuetify', 'ecosystem/component-libraries'],
  ])('finds an entry for “%s”', (query, id) => {
    const [found] = entriesNamed(entries, query)
    expect(found?.entry.id).toBe(id)
    expect(searchSite(query)[0].path).toBe(pathOfName(found.name))
  })

  it.each([
    ['call child method', 'template-refs'],
    ['pass data to parent', 'lifting-state'],
    ['why does my effect run twice', 'lifecycle'],
    ['loop over an array', 'lists-and-keys'],
    ['send event to parent', 'emit'],
    ['update nested object', 'immutability'],
    ['how do I render lists', 'lists-and-keys'],
    ['sharing state', 'lifting-state'],
    ['hide an element', 'conditionals'],
  ])('leads “%s” to the lesson %s', (query, slug) => {
    expect(searchSite(query)[0].path).toBe(`/lessons/${slug}`)
  })
})
