import { expect } from '@playwright/test'
import { test } from './support/sandbox'

const vue = (script, template) => ({
  'App.vue': `<script setup>\nimport { onMounted, ref } from 'vue'\n${script}\n</script>\n<template>${template}</template>`,
})
const react = (body, jsx) => ({
  'App.jsx': `import { useEffect, useState } from 'react'\nexport default function App() {\n${body}\nreturn <>${jsx}</>\n}`,
})

const SHELF = vue(
  `const books = ref(['Emma', 'Ulysses']), draft = ref('')
function add() { if (!draft.value.trim() || books.value.includes(draft.value)) return; books.value.push(draft.value); draft.value = '' }`,
  `<form @submit.prevent="add"><input v-model="draft" aria-label="Title"><button>Add</button></form>
<p v-for="(book, i) in books" :key="book">{{ book }} <input aria-label="Note"> <button @click="books.splice(i, 1)">Lend</button></p>
<b v-if="books.length">Some left</b>`,
)

function shelf({
  guard = '!draft.trim() || ',
  clear = "setDraft('')",
  key = 'book',
  keep = 'other !== book',
  any = 'books.length > 0',
}) {
  return react(
    `const [books, setBooks] = useState(['Emma', 'Ulysses']), [draft, setDraft] = useState('')
function add(e) { e.preventDefault(); if (${guard}books.includes(draft)) return; setBooks([...books, draft]); ${clear} }`,
    `<form onSubmit={add}><input value={draft} onChange={(e) => setDraft(e.target.value)} aria-label="Title" /><button>Add</button></form>
{books.map((book, i) => <p key={${key}}>{book} <input aria-label="Note" /> <button onClick={() => setBooks(books.filter((other, at) => ${keep}))}>Lend</button></p>)}
{${any} && <b>Some left</b>}`,
  )
}

test('a faithful port shows no difference, and the verdict says what was tried', async ({
  compare,
}) => {
  expect(await compare(SHELF, shelf({}))).toMatchObject({
    kind: 'same',
    gestures: expect.closeTo(288, -1),
    // Each row's controls count, and rows are added along the way.
    controls: 10,
  })
})

for (const [name, mistake, length, says, lesson] of [
  ['a stray 0', { any: 'books.length' }, 2, /says “0”/, 'conditionals'],
  ['a field not cleared', { clear: '' }, 2, /has “.+” in “Title”/, 'v-model-inputs'],
  ['a missed guard', { guard: '' }, 1, /Lend/],
  ['the wrong row removed', { keep: 'at !== 0' }, 1, /says “Ulysses”/],
  ['index keys', { key: 'i' }, 2, /in “Note”/, 'lists-and-keys'],
]) {
  test(`it finds ${name}, in the fewest steps`, async ({ compare }) => {
    const result = await compare(SHELF, shelf(mistake))
    expect(result).toMatchObject({ kind: 'different', lesson })
    expect(result.words).toHaveLength(length)
    expect(result.says[1]).toMatch(says)
  })
}

test('both sides get the same clock, random numbers and replies', async ({ compare }) => {
  const result = await compare(
    vue(
      `const roll = ref(Math.random()), at = ref(''), name = ref('')
onMounted(async () => (name.value = (await (await fetch('/api/planets/4')).json()).name))
const later = () => setTimeout(() => { roll.value = Math.random(); at.value = new Date().toISOString() }, 500)`,
      '<button @click="later">Roll</button> {{ roll }} {{ at }} {{ name }}',
    ),
    react(
      `const [roll, setRoll] = useState(() => Math.random()), [at, setAt] = useState(''), [name, setName] = useState('')
useEffect(() => void fetch('/api/planets/4').then((reply) => reply.json()).then((planet) => setName(planet.name)), [])
const later = () => setTimeout(() => { setRoll(Math.random()); setAt(new Date().toISOString()) }, 500)`,
      '<button onClick={later}>Roll</button> {roll} {at} {name}',
    ),
  )
  expect(result).toMatchObject({ kind: 'same', controls: 1 })
})

test('the user’s own gestures are tried too', async ({ compare }) => {
  const target = { role: 'textbox', name: 'Word', index: 0, namesakes: 1, rank: 0, peers: 1 }
  const result = await compare(
    vue(
      "const word = ref('')",
      `<input v-model="word" aria-label="Word"><p v-if="/^sesame$/.test(word)">Open</p>`,
    ),
    react('', '<input aria-label="Word" />'),
    [[{ type: 'type', value: 'sesame', target }]],
  )
  expect(result.words).toEqual(['Type “sesame” in “Word”'])
})

test('nothing to operate, a crash and an unsteady original are each no pass', async ({
  compare,
}) => {
  expect(await compare(vue('', '<p>Still</p>'), react('', '<p>Still</p>'))).toMatchObject({
    kind: 'idle',
  })
  const button = vue('', '<button>Go</button>')
  expect(
    await compare(button, react('', '<button onClick={() => nothing()}>Go</button>')),
  ).toMatchObject({
    kind: 'crashed',
    side: 'react',
    words: ['Click “Go”'],
    message: 'App.jsx, line 4: nothing is not defined',
  })
  const drifting = 'const starts = (window.starts = (window.starts ?? 0) + 1)'
  expect(
    await compare(vue(drifting, '<button>{{ starts }}</button>'), react('', '<button>1</button>')),
  ).toMatchObject({ kind: 'unsteady' })
})

const SIGN_UP = vue(
  `const email = ref(''), name = ref(''), agreed = ref(false), sent = ref(false)`,
  `<form @submit.prevent="sent = true"><label>Email <input v-model="email"></label><label>Name <input v-model="name"></label>
<label><input type="checkbox" v-model="agreed"> Agree</label><button type="button" disabled>Later</button>
<button :disabled="!/@/.test(email) || name.length < 5 || !agreed">Send</button></form><p v-if="sent">Sent</p>`,
)
const signUp = (onSubmit) =>
  react(
    `const [email, setEmail] = useState(''), [name, setName] = useState(''), [agreed, setAgreed] = useState(false), [sent, setSent] = useState(false)`,
    `<form onSubmit={(e) => { ${onSubmit} }}><label>Email <input value={email} onChange={(e) => setEmail(e.target.value)} /></label><label>Name <input value={name} onChange={(e) => setName(e.target.value)} /></label>
<label><input type="checkbox" checked={agreed} onChange={(e) => setAgreed(e.target.checked)} /> Agree</label><button type="button" disabled>Later</button>
<button disabled={!/@/.test(email) || name.length < 5 || !agreed}>Send</button></form>{sent && <p>Sent</p>}`,
  )

test('it fills a form in and sends it, and names a control that it could never use', async ({
  compare,
}) => {
  expect(await compare(SIGN_UP, signUp('e.preventDefault(); setSent(true)'))).toMatchObject({
    kind: 'same',
    neverEnabled: ['Later'],
  })
  expect((await compare(SIGN_UP, signUp('e.preventDefault()'))).says[0]).toBe('says “Sent”')
  expect(await compare(SIGN_UP, signUp('setSent(true)'))).toMatchObject({
    says: ['stays on the page', 'reloads the page'],
    lesson: 'events',
  })
})

test('it tries the strings that the original looks for', async ({ compare }) => {
  const result = await compare(
    vue(
      `const code = ref(''), off = ref(0)\nfunction apply() { if (code.value.toUpperCase() === 'SAVE10') off.value = 10 }`,
      '<input aria-label="Note"><input v-model="code" aria-label="Coupon"><button @click="apply">Apply</button> {{ off }}',
    ),
    react('', '<input aria-label="Note" /><input aria-label="Coupon" /><button>Apply</button> 0'),
  )
  expect(result.words).toEqual(['Type “SAVE10” in “Coupon”', 'Click “Apply”'])
})

test('a lost space is called that', async ({ compare }) => {
  expect(
    await compare(vue('', '<p>Filters</p><p>bulk</p>'), react('', '<p>Filters\n<b>bulk</b></p>')),
  ).toMatchObject({
    says: ['says “Filters bulk”', 'says “Filtersbulk”, with no gap'],
    lesson: 'jsx-surprises',
  })
})

test('an action that one run leaves pending does not hold up the next', async ({ compare }) => {
  const wait = 'await new Promise((resolve) => setTimeout(resolve, 3000))'
  const result = await compare(
    vue(
      `const isBusy = ref(false)\nasync function save() { isBusy.value = true; ${wait}; isBusy.value = false }`,
      '<button :disabled="isBusy" @click="save">Save</button>',
    ),
    {
      'App.jsx': `import { useTransition } from 'react'
export default function App() {
const [isBusy, start] = useTransition()
return <button disabled={isBusy} onClick={() => start(async () => { ${wait} })}>Save</button>
}`,
    },
  )
  expect(result.kind).toBe('same')
})

test('a toast is read before the bar that times it has run out', async ({ compare }) => {
  const keyframes = '@keyframes drain { to { opacity: 0 } }'
  const result = await compare(
    vue(
      'const isShown = ref(false)',
      '<button @click="isShown = true">Save</button><p v-if="isShown">Saved</p>',
    ),
    react(
      'const [isShown, setIsShown] = useState(false)',
      `<style>{'${keyframes}'}</style><button onClick={() => setIsShown(true)}>Save</button>
{isShown && <p onAnimationEnd={() => setIsShown(false)}>Saved<i style={{ animation: 'drain 60s linear' }} /></p>}`,
    ),
  )
  expect(result.kind).toBe('same')
})

test('the app renders between leaving one field and typing in the next', async ({ compare }) => {
  const result = await compare(
    vue(
      `const form = ref({ title: '', edits: 0 })`,
      '<input aria-label="Tag" @change="form.edits++"><input aria-label="Title" v-model="form.title">{{ form.edits }}',
    ),
    react(
      `const [form, setForm] = useState({ title: '', edits: 0 })
const listen = (field) => { if (field) field.onchange = () => setForm({ ...form, edits: form.edits + 1 }) }`,
      `<input aria-label="Tag" ref={listen} /><input aria-label="Title" value={form.title} onChange={(e) => setForm({ ...form, title: e.target.value })} />{form.edits}`,
    ),
  )
  expect(result.kind).toBe('same')
})

test('it finds index keys that take two adds, a tick and a drop', async ({ compare }) => {
  const result = await compare(
    vue(
      `const rows = ref([]), draft = ref('')
let id = 0
function add() { if (draft.value.trim()) rows.value.push({ id: id++, text: draft.value }); draft.value = '' }`,
      `<input v-model="draft" aria-label="Item"><button @click="add">Add</button>
<ul><li v-for="(row, i) in rows" :key="row.id"><input type="checkbox"> {{ row.text }} <button @click="rows.splice(i, 1)">Drop</button></li></ul>`,
    ),
    react(
      `const [rows, setRows] = useState([]), [draft, setDraft] = useState('')
function add() { if (draft.trim()) setRows([...rows, draft]); setDraft('') }`,
      `<input value={draft} onChange={(e) => setDraft(e.target.value)} aria-label="Item" /><button onClick={add}>Add</button>
<ul>{rows.map((text, i) => <li key={i}><input type="checkbox" /> {text} <button onClick={() => setRows(rows.toSpliced(i, 1))}>Drop</button></li>)}</ul>`,
    ),
  )
  expect(result).toMatchObject({ kind: 'different', lesson: 'lists-and-keys' })
  expect(result.words).toHaveLength(6)
  expect(result.words.at(-1)).toBe('Click the 1st “Drop”')
})

const POST = "fetch('/api/feedback', { method: 'POST', body: '{}' })"

test('what StrictMode sends twice, and a default saved on mount, are no difference', async ({
  compare,
}) => {
  const result = await compare(
    vue(
      `import { watch } from 'vue'
const n = ref(0)
watch(n, () => localStorage.setItem('n', n.value))
onMounted(() => { fetch('/api/notes'); ${POST} })`,
      '<button @click="n++">More</button>',
    ),
    react(
      `const [n, setN] = useState(0)
useEffect(() => localStorage.setItem('n', n), [n])
useEffect(() => { fetch('/api/notes'); ${POST} }, [])`,
      '<button onClick={() => setN(n + 1)}>More</button>',
    ),
  )
  expect(result).toMatchObject({ kind: 'same', inDevelopment: 'sends POST /api/feedback again' })
})

for (const [name, original, port, says] of [
  ['a repeated POST', POST, `${POST}; ${POST}`, 'sends POST /api/feedback again'],
  ['the title', "document.title = 'Sent'", "document.title = 'Send'", 'has the title “Send”'],
  ['what is stored', 'localStorage.setItem("n", 1)', '', 'does not'],
  ['weight', 'e.target.style.fontWeight = 800', '', /^draws “Go” in plain type/],
  ['a broken image', '', "document.images[0].src = 'data:,'", 'shows the image “Logo” broken'],
]) {
  test(`it sees ${name}`, async ({ compare }) => {
    const logo = `<img alt="Logo" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/%3E" />`
    const result = await compare(
      vue(`function go(e) { ${original} }`, `<button @click="go">Go</button>${logo}`),
      react(`function go(e) { ${port} }`, `<button onClick={go}>Go</button>${logo}`),
    )
    expect(result.words).toEqual(['Click “Go”'])
    expect(result.says[1]).toMatch(says)
  })
}
