import { describe, expect, it } from 'vitest'
import { translate } from '../../../src-vue/translate'
import { app, choose, click, expectSame, key, leave, tick, type } from './harness'

const markup = (body) => body.innerHTML.replace(/<!--.*?-->| data-v-app=""/g, '')

it('shows values as Vue does', () =>
  expectSame(
    app(
      `const zero = ref(0)\nconst on = ref(false)\nconst none = ref(null)\nconst list = ref([1])\nconst empty = ref([])`,
      `<p v-if="zero">never</p><p v-if="empty.length">never</p>{{ on }} {{ none }} {{ list }} {{ zero > 1 }} {a} &lt; b&amp;c;\n<b>x</b> <b>y</b>\n<b>z</b><!-- note -->`,
    ),
    [],
    'false [ 1 ] false {a} < b&c; x yz',
  ))

it('loops over numbers, objects, text, Maps and nothing', () =>
  expectSame(
    app(
      `const ages = { a: 1, b: 2 }\nconst later = ref(null)\nconst map = new Map([['k', 'v']])`,
      `<i v-for="n in 3">{{ n }}</i> <i v-for="(age, name, i) in ages">{{ i }}{{ name }}{{ age }}</i> <i v-for="c in 'hi'">{{ c }}.</i> <i v-for="x in later">{{ x }}</i><i v-for="[k, v] in map">{{ k }}{{ v }}</i>`,
    ),
    [],
    '123 0a11b2 h.i. kv',
  ))

it('resets a v-if branch, and keeps a v-show', () =>
  expectSame(
    app(
      `const on = ref(true)`,
      `<button @click="on = !on">Flip</button><label v-if="on">A <input aria-label="F"></label><label v-else>B <input aria-label="F"></label><input v-show="on" aria-label="S">`,
    ),
    [type('F', 'x'), type('S', 'y'), click('Flip'), click('Flip')],
    'Flip A [][y]',
  ))

it('writes attributes, classes and styles', () =>
  expectSame(
    app(
      `const on = ref(true)\nconst size = ref(2)\nconst extra = { title: 't' }`,
      `<label for="a" class="x" :class="[{ y: on, z: !on }, 'w']" tabindex="0" v-bind="extra" style="color: red" :style="\`font-size: \${size}px\`"><svg viewBox="0 0 1 1"><path stroke-width="2" /></svg><b v-html="'<i>h</i>'" /><b v-text="on" /></label>`,
    ),
    [],
    '<div id="app"><label for="a" class="x y w" tabindex="0" title="t" style="color: red; font-size: 2px;"><svg viewBox="0 0 1 1"><path stroke-width="2"></path></svg><b><i>h</i></b><b>true</b></label></div>',
    markup,
  ))

it('applies event modifiers', () =>
  expectSame(
    app(
      `const log = ref('')\nconst add = (text) => { log.value += text }`,
      `<div @click.self="add('s')">Self<button @click.once="add('o')">Once</button></div><form @submit.prevent="add('f')"><button>Send</button></form>
       <input aria-label="K" @keydown.ctrl.enter.exact="add('c')" @keyup.esc="add('e')" @keydown.page-down="add($event.key)"> {{ log }}`,
    ),
    [
      click('Once'),
      click('Once'),
      click('Self'),
      click('Send'),
      key('K', 'Enter'),
      key('K', 'Enter', { ctrlKey: true }),
      key('K', 'Enter', { ctrlKey: true, altKey: true }),
      key('K', 'Escape'),
      key('K', 'PageDown'),
    ],
    'Self Once Send [] osfcePageDown',
  ))

describe('v-model', () => {
  const field = (initial, tag, script = '') =>
    app(`const v = ref(${initial})\n${script}`, `${tag} {{ JSON.stringify(v) }}`)
  it.each([
    [
      '.trim',
      `''`,
      '<input v-model.trim="v" aria-label="F">',
      [type('F', ' a b '), leave('F')],
      '[a b] "a b"',
    ],
    [
      '.number',
      `''`,
      '<input v-model.number="v" aria-label="F">',
      [type('F', '1.50')],
      '[1.50] 1.5',
    ],
    [
      '.number with words',
      `''`,
      '<input v-model.number="v" aria-label="F">',
      [type('F', 'a1')],
      '[a1] "a1"',
    ],
    [
      'type=number',
      '1',
      '<input v-model="v" type="number" aria-label="F">',
      [type('F', '2')],
      '[12] 12',
    ],
    [
      '.lazy',
      `'a'`,
      '<input v-model.lazy="v" aria-label="F">',
      [type('F', 'bc'), leave('F')],
      '[abc] "abc"',
    ],
    [
      'with @input',
      `''`,
      `<textarea v-model="v" aria-label="F" @input="v = v.toUpperCase()" />`,
      [type('F', 'ab')],
      '[AB] "AB"',
    ],
    [
      'checkboxes',
      '[2]',
      '<input v-for="n in 2" v-model="v" type="checkbox" :value="n" :aria-label="`C${n}`">',
      [tick('C1'), tick('C2')],
      '[x][ ] [1]',
    ],
    [
      'true-value',
      `'no'`,
      '<input v-model="v" type="checkbox" true-value="yes" false-value="no" aria-label="C">',
      [tick('C')],
      '[x] "yes"',
    ],
    [
      'radios',
      '1',
      '<input v-model="v" type="radio" value="1"><input v-model="v" type="radio" :value="2" aria-label="R">',
      [tick('R')],
      '[ ][x] 2',
    ],
    [
      'a select that matches nothing',
      `''`,
      '<select v-model="v" aria-label="S"><option>a</option><option>b</option></select>',
      [choose('S', 'a')],
      '[a] "a"',
    ],
    [
      'a select of numbers',
      '1',
      '<select v-model="v" aria-label="S"><option v-for="n in 3" :value="n">n{{ n }}</option></select>',
      [choose('S', 'n3')],
      '[n3] 3',
    ],
    [
      'a select of objects',
      'null',
      '<select v-model="v" aria-label="S"><option :value="null">none</option><option v-for="o in [{ a: 1 }, { a: 2 }]" :value="o">o{{ o.a }}</option></select>',
      [choose('S', 'o2')],
      '[o2] {"a":2}',
    ],
    [
      'a multiple select',
      `['a']`,
      '<select v-model="v" multiple aria-label="S"><option>a</option><option>b</option></select>',
      [choose('S', 'a', 'b')],
      '[a,b] ["a","b"]',
    ],
    [
      'an item of a list',
      `['a', 'b']`,
      '<input v-for="(_, i) in v" v-model="v[i]" :aria-label="`F${i}`">',
      [type('F1', 'c')],
      '[a][bc] ["a","bc"]',
    ],
    [
      ':value with @change',
      `'a'`,
      '<input :value="v" aria-label="F" @change="v = $event.target.value">',
      [type('F', 'b'), leave('F')],
      '[ab] "ab"',
    ],
  ])('%s', (_, initial, tag, gestures, last) => expectSame(field(initial, tag), gestures, last))
})

it('teleports, and renders once', () =>
  expectSame(
    app(
      `const n = ref(0)`,
      `<Teleport to="body"><p v-if="n">far {{ n }}</p></Teleport><button @click="n++">Up</button><p v-once>{{ n }}</p>`,
    ),
    [click('Up')],
    'Up 0 far 1',
  ))

it('fills a list of refs', () =>
  expectSame(
    app(
      `const all = ref(['a', 'b', 'c'])\nconst items = ref([])\nconst said = ref('')\nconst say = () => { said.value = items.value.map((item) => item.textContent).join() }`,
      `<i v-for="x in all" :key="x" ref="items">{{ x }}</i><button @click="all.pop()">Pop</button><button @click="say">Say</button>{{ said }}`,
    ),
    [click('Pop'), click('Say')],
    'ab Pop Say a,b',
  ))

it('makes a CSS Module of scoped styles, reaching only this component’s elements', async () => {
  const { files } = await translate({
    'Card.vue': `<script setup>\ndefineProps({ tone: String, on: Boolean })\n</script>
<template><div class="card wide" :class="{ 'is-on': on }"><h2>Title</h2><p :class="tone" /></div></template>
<style scoped>
.card.is-on, .dark .card { color: v-bind(tone) }
h2:hover::after { content: '!' }
.card :deep(.inner) a { margin: 0 }
.warm { color: red }
</style>
<style>body { margin: 0 }</style>`,
  })
  expect(files['Card.module.css']).toBe(`.card.is-on, :global(.dark) .card { color: var(--tone) }
.heading:hover::after { content: '!' }
.card :global(.inner) a { margin: 0 }
:global(.warm):where(.scoped) { color: red }
`)
  expect(files['Card.css']).toBe('body { margin: 0 }\n')
  for (const part of [
    `{ [styles['is-on']]: on }`,
    '<h2 className={styles.heading}>',
    'clsx(tone, styles.scoped)',
    `'--tone': tone`,
  ])
    expect(files['Card.tsx']).toContain(part)
})

it('forgives a lookup that finds nothing', () =>
  expectSame(
    app(
      `const lists = [['a']]\nconst step = ref(0)\nconst answers = ref({})`,
      `<input v-model="answers['x' + 1]" aria-label="F"><i v-for="x in lists[step]">{{ x }}</i><button @click="step++; answers = {}">Go</button>`,
    ),
    [type('F', 'b'), click('Go')],
    '[] Go',
  ))
