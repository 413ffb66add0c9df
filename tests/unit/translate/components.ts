import { describe, expect, it } from 'vitest'
import { app, click, component, expectSame, tick, type, wait, withImports } from './harness'

const TS = 'setup lang="ts"'
const withChild = (script, template, childScript, childTemplate, attributes) => ({
  ...app(
    `import Child from './Child.vue'\n${script}`,
    template,
    attributes?.includes('ts') ? TS : undefined,
  ),
  'Child.vue': component(withImports(childScript), childTemplate, attributes),
})

describe('props and emits', () => {
  it('casts booleans, and applies defaults', () =>
    expectSame(
      withChild(
        '',
        '<Child big text /><Child :tags="[\'x\']" my-size="3" />',
        `defineProps({ big: Boolean, text: String, mySize: { default: 1 }, tags: { type: Array, default: () => ['d'] } })`,
        '<p>{{ big }} ({{ text }}) {{ mySize }} {{ tags.join() }}</p>',
      ),
      [],
      'true () 1 d false () 3 x',
    ))

  it('reads imported types, and keeps a copy of a prop apart from it', () =>
    expectSame(
      {
        ...withChild(
          'const n = ref(1)',
          '<Child :count="n" /><button @click="n++">Up</button>',
          `import type { Counted } from './types'\nconst props = withDefaults(defineProps<Counted>(), { unit: 'kg' })\nconst count = ref(props.count)\nconst { unit } = toRefs(props)`,
          '<p @click="count++">{{ count }} {{ props.count }} {{ unit }} {{ loud }}</p>',
          TS,
        ),
        'types.ts': 'export interface Counted { count: number; unit?: string; loud?: boolean }',
      },
      [click('Up')],
      '1 2 kg false Up',
    ))

  it('lets a second emit see what the first changed', () =>
    expectSame(
      withChild(
        `const v = ref(0)\nconst seen = ref(0)`,
        '<Child v-model="v" @change="seen = v" />{{ v }} {{ seen }}',
        `const props = defineProps(['modelValue'])\nconst emit = defineEmits(['update:modelValue', 'change'])\nfunction go() { emit('update:modelValue', props.modelValue + 1); emit('change') }`,
        '<button @click="go">Go</button>',
      ),
      [click('Go'), click('Go')],
      'Go 2 2',
    ))

  it('keeps a model that a parent does not bind', () =>
    expectSame(
      withChild(
        'const n = ref(5)',
        '<Child /><Child v-model="n" />{{ n }}',
        'const n = defineModel<number>({ default: 0 })',
        '<button @click="n++">Go</button>{{ n }}',
        TS,
      ),
      [click('Go', 0), click('Go', 1)],
      'Go 1 Go 66',
    ))

  it('hands a changed prop back to its owner', () =>
    expectSame(
      withChild(
        'const all = ref([{ id: 1, done: false }])',
        '<Child v-for="task in all" :key="task.id" :task="task" /> {{ all[0].done }}',
        `defineProps(['task'])`,
        '<input v-model="task.done" type="checkbox" aria-label="D">',
      ),
      [tick('D')],
      '[x] true',
    ))

  it('finds an emitted row in its list', () =>
    expectSame(
      withChild(
        'const all = ref([{ id: 1, n: 0 }])\nfunction bump(row) { row.n++ }',
        '<Child v-for="row in all" :key="row.id" :row="row" @bump="bump" />',
        `defineProps(['row'])`,
        `<button @click="$emit('bump', row)">Go</button>{{ row.n }}`,
      ),
      [click('Go')],
      'Go 1',
    ))
})

it('fills default, named and scoped slots, or shows their fallbacks', () =>
  expectSame(
    withChild(
      'const on = ref(false)',
      `<Child title="p"><template #title>Head</template><template #row="{ n }">#{{ n }}</template><b v-if="on">in</b></Child><Child /><button @click="on = true">Go</button>`,
      `defineProps(['title'])`,
      `<div><h2 v-if="$slots.title">{{ title }}:<slot name="title" /></h2><p v-for="n in 2"><slot name="row" :n="n">row {{ n }}</slot></p><slot>empty</slot></div>`,
    ),
    [click('Go')],
    'p:Head #1 #2 in row 1 row 2 empty Go',
  ))

it('lets attributes fall through, joining classes and handlers', () =>
  expectSame(
    withChild(
      `const log = ref('')`,
      `<Child class="b" title="t" @click="log += 'p'" @own="log += 'c'" />{{ log }}`,
      `defineEmits(['own'])`,
      `<button class="a" @click="$emit('own')">Go</button>`,
    ),
    [click('Go')],
    'a b t Gocp',
    (body) =>
      `${body.querySelector('button').className} ${body.querySelector('button').title} ${body.textContent}`,
  ))

it('calls what a child exposes', () =>
  expectSame(
    withChild(
      'const child = ref(null)',
      '<Child ref="child" /><button @click="child.bump(); child.bump()">Go</button>',
      'const n = ref(0)\nfunction bump() { n.value++ }\ndefineExpose({ bump })',
      '<p>{{ n }}</p>',
    ),
    [click('Go')],
    '2 Go',
  ))

it('switches dynamic components', () =>
  expectSame(
    {
      ...withChild(
        `import Other from './Other.vue'\nconst view = shallowRef(Child)\nconst tag = ref('b')`,
        '<component :is="view" /><component :is="tag">t</component><button @click="view = Other">Go</button>',
        'const a = 1',
        '<p>child</p>',
      ),
      'Other.vue': '<template><p>other</p></template>',
    },
    [click('Go')],
    'other t Go',
  ))

describe('the Options API', () => {
  it('translates data, computed, methods, watch and hooks', () =>
    expectSame(
      {
        'App.vue': component(
          `import Child from './Child.vue'
          export default {
            components: { 'my-child': Child },
            provide() { return { unit: 'kg' } },
            data() { return { form: { name: '' }, log: [], ticks: 0 } },
            computed: { loud: (vm) => vm.form.name.toUpperCase() },
            watch: { 'form.name'(name, old) { this.log.push(old + '>' + name) } },
            created() { this.log.push('made') },
            mounted() { const self = this; this.timer = setInterval(function () { self.ticks++ }, 10) },
            beforeUnmount() { clearInterval(this.timer) },
            methods: { clear() { const { log } = this; this.form.name = String(log.length); this.$refs.child.bump() } },
          }`,
          `<input v-model="form.name" aria-label="N"><my-child ref="child" :text="loud" @clear="clear" />{{ log.join(' ') }} {{ ticks }}`,
          '',
        ),
        'Child.vue': component(
          `export default { props: ['text'], inject: ['unit'], data: () => ({ n: 0 }), methods: { bump() { this.n++ }, ask() { this.$emit('clear') } } }`,
          '<p>{{ text }} {{ n }}{{ unit }} <button @click="ask">Clear</button></p>',
          '',
        ),
      },
      [type('N', 'a'), wait(20), click('Clear')],
      '[2] 2 1kg Clear made >a a>2 2',
    ))

  it('translates setup()', () =>
    expectSame(
      {
        'App.vue': component(
          `import { defineComponent, reactive, toRefs, computed } from 'vue'\nexport default defineComponent({ setup() { const state = reactive({ n: 1 }); return { ...toRefs(state), twice: computed(() => state.n * 2), reset() { state.n = 0 } } } })`,
          '<button @click="n++">Up</button><button @click="reset">Reset</button>{{ n }} {{ twice }}',
          'lang="ts"',
        ),
      },
      [click('Reset'), click('Up')],
      'Up Reset 1 2',
    ))
})

describe('composables', () => {
  const counter = {
    'useCounter.ts': `import { computed, ref, unref, type MaybeRef } from 'vue'
    export function useCounter(step: MaybeRef<number>) {
      const count = ref(0)
      const twice = computed(() => count.value * 2)
      function add() { if (count.value < 5) count.value += unref(step) }
      return { count, twice, add }
    }`,
  }
  it.each([
    ['are hooks', 'const go = add', '4 8 0'],
    ['give a setter to a caller that assigns', 'function go() { count.value += 10 }', '20 40 0'],
    [
      'give the latest value after a call',
      'function go() { add(); add(); seen.value = twice.value }',
      '6 12 12',
    ],
  ])('%s', (_, script, last) =>
    expectSame(
      {
        ...counter,
        ...app(
          `import { useCounter } from './useCounter'\nconst step = ref(2)\nconst seen = ref(0)\nconst { count, twice, add } = useCounter(step)\n${script}`,
          '<button @click="go()">Go</button>{{ count }} {{ twice }} {{ seen }}',
          TS,
        ),
      },
      [click('Go'), click('Go')],
      `Go ${last}`,
    ),
  )

  it('take a getter, and give one ref', () =>
    expectSame(
      {
        'late.js': `import { ref, toValue, watch } from 'vue'\nexport function useLate(source, delay) { const late = ref(toValue(source)); let id; watch(source, (value) => { clearTimeout(id); id = setTimeout(() => { late.value = value }, delay) }); return late }`,
        ...app(
          `import { useLate } from './late'\nconst text = ref('')\nconst late = useLate(() => text.value + '!', 20)`,
          `<input v-model="text" aria-label="T">{{ late }}<button @click="late = ''">Clear</button>`,
        ),
      },
      [type('T', 'ab'), wait(20), click('Clear'), type('T', 'c'), wait(20)],
      '[abc]abc! Clear',
    ))
})

it('provides refs and functions through contexts', async () => {
  const { files } = await expectSame(
    {
      ...withChild(
        `import { CartKey } from './keys'\nconst theme = ref('dark')\nconst items = ref<string[]>([])\nprovide('theme', theme)\nprovide(CartKey, { items: readonly(items), add: (item: string) => { items.value.push(item) } })`,
        '<Child />{{ theme }}',
        `import { CartKey } from './keys'\nconst theme = inject('theme')\nconst cart = inject(CartKey)!\nconst size = inject('size', 3)`,
        `<button @click="theme = 'light'; cart.add('a'); cart.add('b')">Go</button>{{ cart.items.value.join() }} {{ size }}/`,
        TS,
      ),
      'keys.ts': `export const CartKey = Symbol('cart')`,
    },
    [click('Go')],
    'Go a,b 3/ light',
  )
  expect(files['contexts.ts']).toContain('export const CartContext')
})

describe('Pinia', () => {
  const page = app(
    `import { storeToRefs } from 'pinia'\nimport { useCart } from './cart'\nconst cart = useCart()\nconst { total } = storeToRefs(cart)\nconst seen = ref(0)\nfunction buy() { cart.add('tea', 2); seen.value = total.value }`,
    `<button @click="buy">Buy</button><button @click="cart.load">Load</button><input v-model="cart.note" aria-label="N">
     <p v-for="line in cart.lines" :key="line.name">{{ line.name }} {{ line.count }} <button @click="cart.drop(line)">Drop</button><button @click="line.count++">More</button></p>{{ total }} {{ seen }} {{ cart.has('jam') }}`,
    TS,
  )
  it.each([
    [
      'an options store',
      `export const useCart = defineStore('cart', {
      state: () => ({ lines: [] as Line[], note: '' }),
      getters: { total: (state) => state.lines.reduce((sum, line) => sum + line.count, 0), has: (state) => (name: string) => state.lines.some((line) => line.name === name) },
      actions: {
        add(name: string, count = 1) { const line = this.lines.find((next) => next.name === name); if (line) line.count += count; else this.lines.push({ name, count }) },
        drop(line: Line) { this.lines.splice(this.lines.indexOf(line), 1) },
        async load() { await new Promise((done) => setTimeout(done, 10)); this.add('jam'); this.note += this.total },
      } })`,
    ],
    [
      'a setup store',
      `import { computed, ref } from 'vue'
      export const useCart = defineStore('cart', () => {
        const lines = ref<Line[]>([])
        const note = ref('')
        const total = computed(() => { let sum = 0; for (const line of lines.value) sum += line.count; return sum })
        const has = (name: string) => lines.value.some((line) => line.name === name)
        function add(name: string, count = 1) { const line = lines.value.find((next) => next.name === name); if (line) line.count += count; else lines.value.push({ name, count }) }
        function drop(line: Line) { lines.value = lines.value.filter((next) => next !== line) }
        async function load() { await new Promise((done) => setTimeout(done, 10)); add('jam'); note.value += total.value }
        return { lines, note, total, has, add, drop, load }
      })`,
    ],
  ])('makes a slice of %s', async (_, store) => {
    const { files } = await expectSame(
      {
        ...page,
        'cart.ts': `import { defineStore } from 'pinia'\ninterface Line { name: string; count: number }\n${store}`,
      },
      [
        click('Buy'),
        click('Buy'),
        click('Load'),
        type('N', 'n'),
        wait(10),
        click('More', 1),
        click('Drop', 0),
      ],
      'Buy Load [n5] jam 2 Drop More 2 4 true',
    )
    expect(files['cart.ts']).toMatch(/reducers: \{\s+added\(/)
  })
})

it('changes a row that a scoped slot hands back', () =>
  expectSame(
    withChild(
      'const all = ref([{ n: 0 }])',
      '<Child :items="all" v-slot="{ item }"><button @click="item.n++">Go</button>{{ item.n }}</Child>',
      `defineProps(['items'])`,
      '<p v-for="item in items"><slot :item="item" /></p>',
    ),
    [click('Go')],
    'Go 1',
  ))

it('does not wake a child’s watcher with a literal that never changes', () =>
  expectSame(
    withChild(
      'const n = ref(0)',
      '<Child :list="[1]" /><button @click="n++">Go</button>{{ n }}',
      `const props = defineProps(['list'])\nconst runs = ref(0)\nwatch(() => props.list, () => runs.value++)`,
      '<p>{{ runs }}</p>',
    ),
    [click('Go')],
    '0 Go 1',
  ))

it('makes a slice of state that a module shares', () =>
  expectSame(
    {
      ...withChild(
        `import { basket, count } from './shared'`,
        `<button @click="basket.add('a')">Add</button><Child />{{ basket.items.join() }} {{ count }}`,
        `import { useCount } from './shared'\nconst { count } = useCount()`,
        '<button @click="count++">Up</button>',
      ),
      'shared.js': `import { reactive, ref } from 'vue'\nexport const basket = reactive({ items: [], add(item) { this.items.push(item) } })\nexport const count = ref(0)\nexport const useCount = () => ({ count })`,
    },
    [click('Add'), click('Up'), click('Up')],
    'Add Up a 2',
  ))
