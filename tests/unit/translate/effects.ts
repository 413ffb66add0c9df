import { describe, expect, it } from 'vitest'
import { app, click, component, expectSame, noticeable, type, wait } from './harness'

const start = `const n = ref(0)\nconst other = ref(0)\nconst log = ref([])`
const page = `<button @click="n++">Up</button><button @click="other++">Other</button> {{ other }} [{{ log.join(' ') }}]`
const gestures = [click('Up'), click('Other'), wait(5), click('Up'), wait(50)]

describe('under StrictMode', () => {
  it.each([
    [
      'a lazy watcher with the old value',
      `watch(n, (now, old) => log.value.push(old + '>' + now))`,
      '0>1 1>2',
    ],
    [
      'a lazy watcher with a side effect',
      `watch(n, (now, old) => { document.title = 't' + now; log.value.push(old + document.title + other.value) })`,
      '0t10 1t21',
    ],
    [
      'an immediate watcher',
      `watch(n, (now, old) => log.value.push(old + '>' + now), { immediate: true })`,
      'undefined>0 0>1 1>2',
    ],
    [
      'a watcher of several sources',
      `watch([n, other], ([a, b], [c, d]) => log.value.push('' + a + b + c + d))`,
      '1000 1110 2111',
    ],
    ['a watcher of a getter', `watch(() => n.value > 1, (isBig) => log.value.push(isBig))`, 'true'],
    [
      'a watcher of a computed list',
      `const list = computed(() => [n.value])\nwatch(list, () => log.value.push('x'))`,
      'x x',
    ],
    ['a watcher that runs once', `watch(n, (now) => log.value.push(now), { once: true })`, '1'],
    [
      'two watchers of one source',
      `watch(n, () => log.value.push('a'))\nwatch(n, () => log.value.push('b' + log.value.length))`,
      'a b1 a b3',
    ],
    [
      'a watcher with cleanup',
      `watch(n, (now, _, onCleanup) => { const id = setTimeout(() => log.value.push(now), 20); onCleanup(() => clearTimeout(id)) })`,
      '2',
    ],
    [
      'an async watcher',
      `watch(n, async (now) => { await new Promise((done) => setTimeout(done, 20)); log.value.push(now + '/' + n.value) })`,
      '1/2 2/2',
    ],
    [
      'a debounce by hand',
      `let id\nwatch(n, () => { clearTimeout(id); id = setTimeout(() => log.value.push(n.value), 20) })`,
      '2',
    ],
    ['watchEffect', `watchEffect(() => { log.value.push(n.value) })`, '0 1 2'],
    ['a mount that adds', `onMounted(() => log.value.push('in'))`, 'in'],
    [
      'an async mount',
      `onMounted(async () => { await new Promise((done) => setTimeout(done, 20)); log.value.push(n.value) })`,
      '2',
    ],
    ['a call in setup', `async function load() { await 0; log.value.push('got') }\nload()`, 'got'],
    [
      'an interval with cleanup',
      `let id\nonMounted(() => { log.value.push('in'); id = setInterval(() => log.value.push(n.value), 25) })\nonUnmounted(() => clearInterval(id))`,
      'in 2 2',
    ],
    [
      'a listener with cleanup',
      `const hear = () => log.value.push(other.value)\nonMounted(() => window.addEventListener('click', hear))\nonUnmounted(() => window.removeEventListener('click', hear))`,
      '0 1 1',
    ],
    [
      'a listener that another function removes',
      `function hear() { log.value.push('h') }\nwatch(n, (now) => now === 1 ? window.addEventListener('click', hear, true) : window.removeEventListener('click', hear, true))`,
      'h h',
    ],
  ])('%s', (_, script, last) =>
    expectSame(app(`${start}\n${script}`, page), gestures, `Up Other 1 [${last}]`),
  )
})

it('makes an expression of a watcher that only copies', async () => {
  const { files } = await expectSame(
    app(
      `const n = ref(1)\nconst twice = ref(0)\nwatchEffect(() => (twice.value = n.value * 2))`,
      `<button @click="n++">Up</button>{{ twice }}`,
    ),
    [click('Up')],
    'Up 4',
  )
  expect(files['App.tsx']).toContain('const twice = n * 2')
})

it('watches deeply', () =>
  expectSame(
    app(
      `const form = reactive({ name: '' })\nconst edits = ref(0)\nwatch(form, () => edits.value++)`,
      `<input v-model="form.name" aria-label="N"> {{ edits }}`,
    ),
    [type('N', 'ab')],
    '[ab] 2',
  ))

it('has the DOM ready after nextTick', () =>
  expectSame(
    app(
      `const open = ref(false)\nconst done = ref(null)\nasync function show() { open.value = true; await nextTick(); done.value.focus() }`,
      `<button @click="show">Show</button><button v-if="open" ref="done">Done</button>`,
    ),
    [click('Show')],
    'Show Done «focus Done»',
    noticeable,
  ))

it('gives a timer in a child the latest props and callbacks', () =>
  expectSame(
    {
      ...app(
        `import Clock from './Clock.vue'\nconst step = ref(1)\nconst sum = ref(0)`,
        `<Clock :step="step" @tick="sum += $event" /><button @click="step++">Up</button>{{ sum }}`,
      ),
      'Clock.vue': component(
        `import { onMounted, onUnmounted } from 'vue'\nconst props = defineProps({ step: Number })\nconst emit = defineEmits(['tick'])\nlet id\nonMounted(() => { id = setInterval(() => emit('tick', props.step), 10) })\nonUnmounted(() => clearInterval(id))`,
        '<i />',
      ),
    },
    [wait(20), click('Up'), wait(20)],
    'Up 6',
  ))
