import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { SLUGS } from '../../shared/lessons/order'
import { HABITS } from '../../shared/sandbox/habits/catalogue'
import { habitOfError } from '../../shared/sandbox/habits/errors'
import { findHabits } from '../../shared/sandbox/habits/find'

/** The code under test is on line 5. */
const inApp = (code) => `export default function App({ id, onSave }) {
  const [count, setCount] = useState(0), [items, setItems] = useState([])
  const [user, setUser] = useState({ name: '', value: 1 }), input = useRef(null)
  function save() { setCount(1) }
  ${code}
}`

it.each([
  ['<p v-if="count" />', 'vIf'],
  ['<p v-else />', 'vIf'],
  ['<p v-show="count" />', 'vShow'],
  ['<li v-for="item in items" />', 'vFor'],
  ['<input v-model.trim="name" />', 'vModel'],
  ['<p v-html="html" />', 'vHtml'],
  ['<button @click="count++">+</button>', 'vOn'],
  ['<form @submit.prevent />', 'vOn'],
  ['<a v-on:click.stop="save" />', 'vOn'],
  ['<img :src="url" />', 'vBind'],
  ['<input id="a" :value="count" />', 'vBind'],
  ['<input disabled :value="count" />', 'vBind'],
  ['<input v-focus />', 'directive'],
  ['<p>{{ count }}</p>', 'mustache'],
  ['<p style={{ top: 1 }}>{{ user.name }}, {{ count + 1 }}</p>', 'mustache'],
  ['<input value="{user.name}" placeholder="{nobody}" />', 'quotedCode'],
  ['<p class="a" />', 'class'],
  ['<label for="a" />', 'for'],
  ['<p style="color: red" />', 'styleString'],
  ['<slot />', 'slot'],
  ['<Card #title />', 'slot'],
  ['<template><p /></template>', 'template'],
  ['<p>{count.value}</p>', 'dotValue'],
  ['const add = () => count.value++', 'dotValue'],
  ['const add = () => count++', 'assignment'],
  ['const clear = () => { items = [] }', 'assignment'],
  ['const add = () => items.push(1)', 'mutation'],
  ['const rename = () => (user.name = "x")', 'mutation'],
  ['const pick = () => emit("pick", 1)', 'emit'],
  ['const open = ref(false)', 'ref'],
  ['const double = computed(() => count * 2)', 'computed'],
  ['watch(count, save)', 'watch'],
  ['onMounted(save)', 'lifecycle'],
  ['<button onClick={save()} />', 'calledHandler'],
  ['<button onClick={setCount(1)} />', 'calledHandler'],
  ['const bump = () => setCount(2); <a onClick={bump()} />', 'calledHandler'],
  ['if (id) { useState(0) }', 'conditionalHook'],
  ['id && useEffect(save)', 'conditionalHook'],
  ['if (!id) return null; useRef(0)', 'conditionalHook'],
  ['for (const item of items) useState(item)', 'conditionalHook'],
  ['useEffect(() => { console.log(count, id) }, [id])', 'staleEffect'],
  ['const log = () => alert(id); useEffect(() => log(), [])', 'staleEffect'],
  ['const sum = useMemo(() => count + id, [id])', 'missingDependency'],
  ['const later = () => { useState(0) }', 'misplacedHook'],
  ['useEffect(async () => { await onSave() }, [onSave])', 'asyncEffect'],
  ['const f = () => { const all = items.slice(); all.at(-1).tags.push(1) }', 'shallowCopy'],
  ['const f = () => { const next = { ...user }; next.home.town = "x" }', 'shallowCopy'],
  ['const f = () => { for (const item of [...items]) item.n++ }', 'shallowCopy'],
  ['const f = () => { const one = items.find((a) => a.id === id)!; one.n = 1 }', 'foundItem'],
  ['const f = () => setItems(items.map((item) => { item.n = 1; return item }))', 'foundItem'],
  ['const f = () => { const { home } = user; delete home.town }', 'foundItem'],
  ['const f = () => setItems((all) => { all.push(1); return all })', 'mutation'],
  ['const f = () => { const same = items; same.sort() }', 'mutation'],
  ['const [seen] = useState(new Set()); const f = () => seen.add(1)', 'mutation'],
  ['const f = () => { setCount(count + 1); onSave(count) }', 'readAfterSet'],
  ['const f = (e) => { setCount(e.detail); if (count > 3) alert("many") }', 'readAfterSet'],
  ['const f = () => { setItems([...items, 1]); onSave(items.length) }', 'readAfterSet'],
  ['const f = () => { setCount(count + 1); setCount(count + 1) }', 'readAfterSet'],
  ['const n = useRef(0); <b onClick={() => n.current++}>{n.current}</b>', 'shownRef'],
  ['<p className={["a", id && "b"]} />', 'classObject'],
  ['const look = { on: true }; <p className={look} />', 'classObject'],
  ['function Row() { return <li /> } <ul><Row /></ul>', 'nestedComponent'],
  ['const Row = memo(() => <li />); <Row />', 'nestedComponent'],
  ['window.setInterval(save, 1000)', 'timerInBody'],
  ['document.addEventListener("keyup", save)', 'listenerInBody'],
])('finds %s', (code, habit) => {
  const { title, lesson } = HABITS[habit]
  expect(findHabits(inApp(code))).toMatchObject([{ title, lesson, line: 5 }])
})

it('finds several in a pasted template, each on its line', () => {
  const source = `import { ref } from 'vue'\nconst n = ref(0)\nconst a = <ul\n@click="a"\n:id="b">\n{{ a.b }}</ul>`
  expect(findHabits(source).map(({ line }) => line)).toEqual([2, 4, 5, 6])
})

it.each([
  '<input onChange={(event) => setCount(event.target.value)} />',
  'const read = () => input.current.value + user.value',
  'const reset = () => { input.current.value = "" }',
  '<p style={{ color: "red" }} title="@click v-if {{ a }}" /> // <p class="a" v-if>',
  '<p>Write @click and :prop in Vue</p>',
  '<svg xlink:href="#a"><my-element class="a" /></svg>',
  'const add = () => { const copy = [...items]; copy.push(1); setItems(copy.sort()) }',
  'const other = (items, count) => { items.push(count.value); count++ }',
  'const slice = { add(state) { state.items.push(1); state.value++ } }',
  'function useState(a) { return [a] } const [box] = useState({}); box.value = 1',
  'const emit = () => {}; emit("own"); function watch() {} watch()',
  'const pick = (n) => () => setCount(n); <a onClick={pick(1)} onBlur={debounce(save)} />',
  'function pick(n) { return () => setCount(n) } <a onClick={pick(1)} />',
  'if (id) use(promise)',
  'const label = useLabel() ? 1 : 2; items.map(() => { return 1 }); useRef(0)',
  'useEffect(() => { setCount(1); save(); input.current.focus() }, [])',
  'useEffect(() => { const count = 1; alert({ id: count }.id + user.name) }, [user.name])',
  'const tick = useEffectEvent(() => count); useEffect(() => { tick() }, [])',
  'const broken = (',
  'useEffect(() => { const f = (a: { id: string }, b: (count: 1) => void) => b; f() }, [])',
  'const f = () => { const next = [...items]; next[0] = { ...next[0] }; next[0].n = 1 }',
  'const f = () => { const next = { ...user, home: { ...user.home } }; next.home.town = "x" }',
  'const f = () => { const next = structuredClone(items); next[0].n = 1 }',
  'const f = () => items.map((item) => ({ ...item })).forEach((item) => { item.n = 1 })',
  'const f = () => { const { name, ...rest } = user; rest.value = 2 }',
  'const [plan, update] = useImmer([]); const f = () => update((draft) => { draft[0].n = 1 })',
  'const f = () => { setCount(0); onSave(count) }',
  'const f = () => { setCount(count + 1); onSave(count + 1) }',
  'const f = (next) => { setCount(next); onSave(next, count) }',
  'const f = (e) => { setCount(e.x); onSave(e.x - count) }',
  'const f = async () => { setCount(count + 1); try { await onSave() } catch { setCount(count) } }',
  'const f = () => { if (id) { setCount(1) } else { onSave(count) } }',
  'const f = () => { if (id) setCount(1); else onSave(count) }',
  'const n = useRef(0); <b onClick={() => alert(n.current++)} />',
  'const Icon = icons[id]; const row = () => <li />; <Icon>{row()}</Icon>',
  'useEffect(() => { const t = setTimeout(save); return () => clearTimeout(t) }, [])',
  '<Card className={{ root: "a" }} />',
])('is silent on %s', (code) => {
  expect(findHabits(inApp(code))).toEqual([])
})

it('is silent on every correct React file in the project', () => {
  const files = ['src-react', 'tests/exercises']
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
    )
    .filter((path) => /\.tsx?$/.test(path) && !/[/\\](trap[/\\]|starter\.|wrong)/.test(path))
  expect(files.length).toBeGreaterThan(150)
  const alarms = files.flatMap((path) =>
    findHabits(readFileSync(path, 'utf8')).map(({ line, title }) => `${path}:${line} ${title}`),
  )
  // That twin logs the old value on purpose.
  expect(alarms.filter((alarm) => !/snapshots-and-batching.App.*old value/.test(alarm))).toEqual([])
})

it('offers both ways out when an effect reads what it does not list', () => {
  const [{ advice }] = findHabits(inApp('useEffect(() => alert(count + id), [id])'))
  expect(advice).toMatch(/^It reads `count`.*list the value.*useEffectEvent/)
})

it('links only to lessons that exist', () => {
  expect(SLUGS).toEqual(expect.arrayContaining(Object.values(HABITS).map(({ lesson }) => lesson)))
})

it.each([
  ['Too many re-renders', HABITS.setInRender],
  ['Rendered more hooks', HABITS.conditionalHook],
  ['The `style` prop expects a mapping', HABITS.styleString],
  ['prop to a form field without an `onChange` handler', HABITS.lockedField],
  ['should have a unique "key" prop', HABITS.missingKey],
])('knows React’s own words: %s', (words, habit) => {
  expect(
    readFileSync('node_modules/react-dom/cjs/react-dom-client.development.js', 'utf8').includes(
      words,
    ),
  ).toBe(true)
  expect(habitOfError(words)).toBe(habit)
})

it('reads a Vue function’s name from an error, and nothing from other errors', () => {
  expect(habitOfError('emit is not defined')).toBe(HABITS.emit)
  expect(habitOfError('“react” has no export named “computed”.')).toBe(HABITS.computed)
  expect(habitOfError('total is not defined')).toBeUndefined()
})
