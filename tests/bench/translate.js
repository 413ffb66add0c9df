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

export async function benchTranslate() {
  const [small, large] = [componentOf(10), componentOf(100)]
  await time(small, 15)
  const [once, tenfold] = [await time(small, 15), await time(large, 5)]
  printTable(
    `Translating, warm, in Node ${process.version}`,
    ['Lines', 'Median ms', 'Ratio'],
    [
      [String(small.split('\n').length), once, 1],
      [String(large.split('\n').length), tenfold, tenfold / once],
    ],
  )
}
