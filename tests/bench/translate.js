import { compileScript, parse } from '@vue/compiler-sfc'
import { format } from 'prettier'
import { translate } from '../../lib/translate.js'
import { median, printTable } from './report.js'

/** Thirty lines: state, a computed, a watcher, changes in place, a list and a form. */
const section = (n) => ({
  script: `const rows${n} = ref([{ id: 1, name: 'first', done: false }])
const draft${n} = ref('')
const edits${n} = ref(0)
const open${n} = computed(() => rows${n}.value.filter((row) => !row.done))

watch(draft${n}, () => edits${n}.value++)

function add${n}() {
  if (!draft${n}.value) return
  rows${n}.value.push({ id: rows${n}.value.length + 1, name: draft${n}.value, done: false })
  draft${n}.value = ''
}

function toggle${n}(row) {
  row.done = !row.done
}
`,
  template: `  <section :class="{ empty: !open${n}.length }">
    <form @submit.prevent="add${n}">
      <input v-model="draft${n}" aria-label="New row" />
    </form>
    <ul v-if="rows${n}.length">
      <li v-for="row in rows${n}" :key="row.id">
        <button @click="toggle${n}(row)">{{ row.name }}</button>
      </li>
    </ul>
    <p v-else>Nothing yet</p>
    <p>{{ open${n}.length }} open, {{ edits${n} }} edits</p>
  </section>
`,
})

function componentOf(sections) {
  const parts = Array.from({ length: sections }, (_, n) => section(n))
  const join = (key) => parts.map((part) => part[key]).join('\n')
  return `<script setup>\nimport { computed, ref, watch } from 'vue'\n\n${join('script')}</script>\n\n<template>\n${join('template')}</template>\n`
}

async function time(text, rounds) {
  const times = []
  for (let round = 0; round < rounds; round++) {
    const start = performance.now()
    // Vue's parser would remember the same text.
    const { notes } = await translate({ 'App.vue': `${text}<!-- ${Math.random()} -->` })
    times.push(performance.now() - start)
    if (notes.some(({ kind }) => kind === 'manual'))
      throw new Error('The sample was not translated.')
  }
  return median(times)
}

/** Vue's parser would remember a text that it has seen. */
const projectOf = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [
      `Part${n}.vue`,
      `${componentOf(2)}<!-- ${Math.random()} -->`,
    ]),
  )

async function compileAndFormat(files) {
  for (const [filename, text] of Object.entries(files)) {
    const { descriptor } = parse(text, { filename })
    const { content } = compileScript(descriptor, { id: filename, inlineTemplate: true })
    await format(content, { parser: 'babel-ts' })
  }
}

async function timeProject(work, count, rounds) {
  const times = []
  for (let round = 0; round < rounds; round++) {
    const files = projectOf(count)
    const start = performance.now()
    await work(files)
    times.push(performance.now() - start)
  }
  return median(times)
}

export async function benchTranslate() {
  const [small, large] = [componentOf(10), componentOf(100)]
  await time(small, 10)
  const [once, tenfold] = [await time(small, 9), await time(large, 3)]
  await timeProject(compileAndFormat, 10, 5)
  const [vue, few, many] = [
    await timeProject(compileAndFormat, 100, 3),
    await timeProject(translate, 10, 9),
    await timeProject(translate, 100, 3),
  ]
  const lines = (text) => `${text.split('\n').length} lines in one file`
  printTable(
    `Translating, warm, in Node ${process.version}`,
    ['Input', 'Median ms', 'To a tenth of it', 'To Vue’s compiler and Prettier'],
    [
      [lines(small), once, '', ''],
      [lines(large), tenfold, tenfold / once, ''],
      ['10 files', few, '', ''],
      ['100 files', many, many / few, many / vue],
    ],
  )
}
