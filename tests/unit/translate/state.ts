import { describe, expect, it } from 'vitest'
import { app, click, expectSame, tick, type, wait } from './harness'

const go = '<button @click="go">Go</button>'
const twice = [click('Go'), click('Go')]
const rows = `const rows = ref([{ id: 1, n: 0, on: false }, { id: 2, n: 5, on: true }])`
const list = (inside) =>
  `<p v-for="row in rows" :key="row.id">{{ row.n }}/{{ row.on }} ${inside}</p>`

describe('a read after a write', () => {
  it.each([
    [
      'in branches',
      `function go() { if (a.value > 1) a.value = 0; else a.value += 2; b.value = a.value * 10 }`,
      '0 0',
    ],
    [
      'in a loop',
      `function go() { for (let i = 0; i < 3; i++) { a.value++; b.value += a.value } }`,
      '7 27',
    ],
    [
      'in a called function',
      `function copy() { b.value = a.value }\nfunction go() { a.value++; copy() }`,
      '3 3',
    ],
    [
      'after a call that writes',
      `function bump() { a.value++ }\nfunction go() { bump(); bump(); b.value = a.value }`,
      '5 5',
    ],
    [
      'through computeds',
      `const c = computed(() => a.value * 2)\nconst d = computed(() => { const x = c.value; return x + 1 })\nfunction go() { a.value++; b.value = d.value }`,
      '3 7',
    ],
    [
      'inside an expression',
      `function go() { b.value = a.value++ + 10; if (++a.value > 4) b.value = -b.value }`,
      '5 -13',
    ],
    ['in a swap', `function go() { a.value++; [a.value, b.value] = [b.value, a.value] }`, '2 1'],
    [
      'in catch and finally',
      `function go() { try { a.value++; throw 1 } catch { b.value = a.value } finally { b.value += a.value } }`,
      '3 6',
    ],
    [
      'through a writable computed',
      `const c = computed({ get: () => a.value * 2, set: (v) => { a.value = v / 2 } })\nfunction go() { c.value += 4; b.value = c.value }`,
      '5 10',
    ],
    [
      'of a plain variable',
      `let seen = 0\nconst cache = []\nfunction go() { seen++; cache.push(seen); b.value = seen + cache.length }`,
      '1 4',
    ],
  ])('%s', (_, script, last) =>
    expectSame(
      app(`const a = ref(1)\nconst b = ref(0)\n${script}`, `${go} {{ a }} {{ b }}`),
      twice,
      `Go ${last}`,
    ),
  )

  it('in a helper that the template calls too', () =>
    expectSame(
      app(
        `const a = ref(0)\nconst b = ref('')\nconst label = (unit) => a.value + unit\nfunction go() { a.value++; b.value = label('m') }`,
        `${go} {{ label('k') }} {{ b }}`,
      ),
      twice,
      'Go 2k 2m',
    ))

  it('in the next handler that an event bubbles to', () =>
    expectSame(
      app(
        `const a = ref(0)\nconst b = ref(0)`,
        `<div @click="b = a; a++"><button @click="a++">Go</button> {{ a }} {{ b }}</div>`,
      ),
      twice,
      'Go 4 3',
    ))
})

describe('later code sees fresh state', () => {
  it('in a timer', () =>
    expectSame(
      app(
        `const n = ref(0)\nconst said = ref('')\nfunction go() { n.value++; setTimeout(() => (said.value += n.value), 100) }`,
        `${go} {{ n }} [{{ said }}]`,
      ),
      [twice, wait(100)],
      'Go 2 [22]',
    ))

  it('after await', () =>
    expectSame(
      app(
        `const text = ref('')\nconst saved = ref([])\nconst busy = ref(false)\nasync function go() { busy.value = true; await new Promise((done) => setTimeout(done, 50)); saved.value.push(text.value); busy.value = false }`,
        `<input v-model="text" aria-label="T">${go} {{ busy }} {{ saved.join('|') }}`,
      ),
      [type('T', 'a'), twice, type('T', 'b'), wait(50)],
      '[ab] Go false ab|ab',
    ))

  it('in an interval that stops itself', () =>
    expectSame(
      app(
        `const left = ref(3)\nconst timer = ref(null)\nfunction stop() { clearInterval(timer.value) }\nfunction go() { timer.value = setInterval(() => { left.value--; if (left.value === 0) stop() }, 10) }\nonUnmounted(stop)`,
        `${go} {{ left }}`,
      ),
      [click('Go'), wait(15), wait(100)],
      'Go 0',
    ))
})

describe('a change in place', () => {
  it.each([
    [
      'through a parameter',
      `function go(row) { row.n++; row.on = row.n > 5 }`,
      '1/false Go 6/true Go',
    ],
    [
      'through find',
      `function go({ id }) { const found = rows.value.find((r) => r.id === id); if (found) found.on = !found.on }`,
      '0/true Go 5/false Go',
    ],
    [
      'in forEach',
      `function go(row) { rows.value.forEach((r) => (r.on = r === row)) }`,
      '0/false Go 5/true Go',
    ],
    [
      'in a loop with branches',
      `function go() { for (const r of rows.value) { if (r.on) r.n += 2; else r.n--; r.on = !r.on } }`,
      '1/false Go 6/true Go',
    ],
    [
      'by index',
      `function go(row) { const i = rows.value.indexOf(row); rows.value[i].n += 3 }`,
      '3/false Go 8/true Go',
    ],
    [
      'then a move',
      `function go(row) { row.n++; const [moved] = rows.value.splice(rows.value.indexOf(row), 1); rows.value.unshift(moved) }`,
      '6/true Go 1/false Go',
    ],
    [
      'under a condition, then read',
      `function go(row) { if (row.on) row.n = 9; if (row.n === 9) row.on = false }`,
      '0/false Go 9/false Go',
    ],
    [
      'by sorting',
      `function go(row) { row.n += 7; rows.value.sort((a, b) => b.n - a.n) }`,
      '12/true Go 7/false Go',
    ],
  ])('%s', (_, script, last) =>
    expectSame(
      app(`${rows}\n${script}`, list('<button @click="go(row)">Go</button>')),
      [click('Go', 0), click('Go', 1)],
      last,
    ),
  )

  it('through a filtered list', () =>
    expectSame(
      app(
        `${rows}\nconst open = computed(() => rows.value.filter((r) => !r.on))`,
        `<input v-for="r in open" v-model="r.on" type="checkbox" aria-label="R"> {{ open.length }}`,
      ),
      [tick('R')],
      '0',
    ))

  it('shows in every place that holds the object', () =>
    expectSame(
      app(
        `${rows}\nconst chosen = ref(null)`,
        `${list('<button @click="chosen = row">Pick</button><button @click="row.n += 10">Ten</button>')}<button v-if="chosen" @click="chosen.n++">Go</button> {{ chosen?.n }}`,
      ),
      [click('Pick', 1), twice, click('Ten', 1), click('Ten', 0)],
      '10/false Pick Ten 17/true Pick Ten Go 17',
    ))

  it('in nested lists, records, Sets and deep paths', async () => {
    const { files } = await expectSame(
      app(
        `const state = reactive({ groups: [{ name: 'a', items: [{ n: 1 }, { n: 2 }] }], user: { home: { zip: 1 } }, votes: { x: 1 } })
        const seen = ref(new Set())
        const grid = ref([[0, 0], [0, 0]])
        function go(item, i) { item.n *= 2; state.user.home.zip++; delete state.votes.x; state.votes['k' + i] = 1; seen.value.has(i) ? seen.value.delete(i) : seen.value.add(i); grid.value[i][1]++ }`,
        `<div v-for="group in state.groups" :key="group.name"><button v-for="(item, i) in group.items" @click="go(item, i)">Go</button>{{ group.items.map((x) => x.n).join() }}</div>
         {{ state.user.home.zip }} {{ Object.keys(state.votes).join() }} {{ seen.size }} {{ grid.join(';') }}`,
      ),
      [click('Go', 0), click('Go', 1), click('Go', 1)],
      'Go Go 2,8 4 k0,k1 1 0,1;0,2',
    )
    expect(files['App.tsx']).toContain('produce(')
  })

  it('of several fields is one spread', async () => {
    const { files } = await expectSame(
      app(
        `const form = reactive({ a: 'x', b: 'y', c: 'z' })\nfunction go() { form.a = ''; form.b = form.c }`,
        `${go} {{ form.a + form.b }}`,
      ),
      [click('Go')],
      'Go z',
    )
    expect(files['App.tsx']).toContain("setForm({ ...form, a: '', b: form.c })")
  })
})

describe('setup runs once', () => {
  it('counts ids ahead', () =>
    expectSame(
      app(
        `let id = 0\nconst all = ref([{ id: id++ }, { id: id++ }])\nconst go = () => all.value.push({ id: id++ })`,
        `${go} {{ all.map((x) => x.id).join() }}`,
      ),
      twice,
      'Go 0,1,2,3',
    ))

  it('counts ids through a function', () =>
    expectSame(
      app(
        `let id = 1\nconst make = () => ({ id: id++ })\nconst all = ref([make(), make()])\nconst go = () => all.value.push(make())`,
        `${go} {{ all.map((x) => x.id).join() }}`,
      ),
      twice,
      'Go 1,2,3,4',
    ))

  it('prepares state before the first render', () =>
    expectSame(
      app(
        `const user = ref(null)\nuser.value = { name: 'Ada' }\nconst all = ref([])\nfor (let i = 0; i < 3; i++) all.value.push(i)\nconst first = all.value.length`,
        `<button @click="all.pop()">Go</button> {{ user.name }} {{ all.join() }} {{ first }}`,
      ),
      twice,
      'Go Ada 0 3',
    ))

  it('does not run a computed that a v-if guards', () =>
    expectSame(
      app(
        `const user = ref(null)\nconst name = computed(() => user.value.name)\nconst go = () => (user.value = { name: 'Ada' })`,
        `${go}<p v-if="user">{{ name }}</p>`,
      ),
      twice,
      'Go Ada',
    ))

  it('keeps names apart', () =>
    expectSame(
      app(
        `const label = computed(() => interval.value + name.value)\nconst interval = ref(1)\nconst name = ref('a')\nfunction setName(next) { name.value = next }\nfunction go() { interval.value++; const id = setInterval(() => { setName('b'); clearInterval(id) }, 5) }`,
        `${go} {{ label }}`,
      ),
      [click('Go'), wait(5)],
      'Go 2b',
    ))
})

describe('a row that is held elsewhere', () => {
  it('is found again after await', () =>
    expectSame(
      app(
        `${rows}\nasync function go(row) { await new Promise((done) => setTimeout(done, 10)); row.n++; row.on = row.n > 10 }`,
        list('<button @click="go(row)">Go</button><button @click="row.n += 10">Ten</button>'),
      ),
      [click('Go'), click('Ten'), wait(10)],
      '11/true Go Ten 5/true Go Ten',
    ))

  it('is told from another list’s row with the same key', () =>
    expectSame(
      app(
        `const all = ref([{ id: 1, rows: [{ id: 1, n: 0 }] }, { id: 2, rows: [{ id: 1, n: 0 }] }])\nconst go = (row) => row.n++`,
        `<p v-for="group in all" :key="group.id"><i v-for="row in group.rows" :key="row.id"><button @click="go(row)">Go</button>{{ row.n }}</i></p>`,
      ),
      [click('Go', 1)],
      'Go 0 Go 1',
    ))

  it('is changed through a record’s v-for', () =>
    expectSame(
      app(
        `const byId = reactive({ a: { n: 1 }, b: { n: 2 } })`,
        `<p v-for="row in byId"><button @click="row.n++">Go</button>{{ row.n }}</p>`,
      ),
      [click('Go', 1)],
      'Go 1 Go 3',
    ))
})
