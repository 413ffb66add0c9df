// Small programs of ordinary Vue, as plain data that can be shrunk. `$name` is a reactive value,
// which `write.ts` spells as each place needs it.
export function randomFrom(seed) {
  let state = Math.imul(seed, 2654435761) >>> 0
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0
    const mixed = Math.imul(state ^ (state >>> 15), state | 1)
    const more = mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61))
    return ((more ^ (more >>> 14)) >>> 0) / 2 ** 32
  }
  const below = (limit) => Math.floor(next() * limit)
  return {
    chance: (odds) => next() < odds,
    pick: (list) => list[below(list.length)],
    some: (least, most, make) =>
      Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index)),
    below,
  }
}

/** In rank order: a watcher writes only what comes after its source, so that none loops. */
export const STATE = {
  text: `ref('')`,
  flag: 'ref(false)',
  n: 'ref(0)',
  items: 'ref([{ id: 1, qty: 1, done: false }, { id: 2, qty: 3, done: true }])',
  picked: 'ref(null)',
  form: `reactive({ name: 'a', count: 0 })`,
  m: 'ref(1)',
  log: 'ref([])',
}

export const COMPUTEDS = {
  twice: '$n * 2',
  open: '$items.filter((item) => !item.done)',
  total: '$items.reduce((sum, item) => sum + item.qty, 0)',
  label: `$text + ':' + $twice`,
  pickedQty: '$picked.qty',
}

const NUMBERS = [
  '0',
  '2',
  '$n',
  '$n + 1',
  '$twice',
  '$total',
  '$open.length',
  '$items.length',
  '$form.count',
  '$text.length',
  '$m',
]
const TESTS = [
  '$flag',
  '!$flag',
  '$n > 1',
  '$n % 2 === 0',
  `$text === ''`,
  '$open.length > 0',
  '$form.count > 0',
  '$picked',
]

const WRITES = {
  text: () => [`$text = ''`, `$text += 'x'`, `$text = 'hi'`],
  flag: () => ['$flag = !$flag', '$flag = true', '$flag = false'],
  n: (number) => ['$n++', '$n--', '$n += 2', '$n = 0', `$n = ${number}`],
  items: (number) => [
    `$items.push({ id: nextId++, qty: ${number}, done: false })`,
    '$items = $items.filter((item) => !item.done)',
    '$items.splice(0, 1)',
    '$items.forEach((item) => { item.done = true })',
    'for (const item of $items) item.qty++',
    'if ($items.length > 0) $items[0].qty++',
    '{ const found = $items.find((item) => !item.done); if (found) found.done = true }',
    '$items.reverse()',
  ],
  picked: () => ['$picked = $items[0] ?? null', '$picked = null', 'if ($picked) $picked.qty++'],
  form: (number) => [
    '$form.count++',
    `$form.count = ${number}`,
    `$form.name = 'a'`,
    `$form.name += 'b'`,
    `Object.assign($form, { name: 'a', count: 0 })`,
  ],
  m: (number) => ['$m = 1', `$m = ${number}`, '$m++'],
  log: (number) => [`$log.push(${number})`, '$log.push($label)'],
}

const ROW_WRITES = [
  'row.qty++',
  'row.done = !row.done',
  '$picked = row',
  '$items = $items.filter((item) => item !== row)',
  '$items.splice($items.indexOf(row), 1)',
  '$log.push(row.qty)',
]

const SOURCES = [
  ['text', '@text'],
  ['flag', '@flag'],
  ['n', '@n'],
  ['n', '@twice'],
  ['n', '() => $n > 1'],
  ['n', '[@text, @n]'],
  ['items', '@total'],
  ['items', '() => $items.length'],
  ['items', '@items', 'deep: true'],
  ['form', '() => $form.count'],
  ['form', '@form'],
  ['m', '@m'],
]

export const WIDGETS = {
  text: '<input v-model="$text" aria-label="Text" />',
  lazy: '<input v-model.lazy="$form.name" aria-label="Name" />',
  flag: '<input v-model="$flag" type="checkbox" aria-label="Flag" />',
  choice:
    '<select v-model="$n" aria-label="Choice"><option :value="0">None</option><option :value="1">One</option><option :value="2">Two</option></select>',
  detail: '<p v-if="$picked">qty {{ $pickedQty }}</p>',
  branch: '<input v-if="$flag" aria-label="Spare" /><input v-else aria-label="Spare" />',
  stepper: '<Stepper v-model="$n" />',
  badge: '<Badge :value="$n" @seen="$log.push($event)" />',
  toggled: '<Badge v-if="$flag" :value="$m" />',
  dialog: '<Dialog :open="!!$picked">picked {{ $picked.id }}</Dialog>',
  panel: '<Panel><i v-for="item in $open" :key="item.id">{{ item.id }}</i></Panel>',
  table:
    '<Table v-slot="{ row }" :rows="$items" @pick="$picked = $event"><b @click="row.qty++">More</b></Table>',
}

const HOMES = ['setup', 'setup', 'setup', 'options', 'composable', 'store', 'module']

export function generate(seed) {
  const { chance, pick, some, below } = randomFrom(seed)
  const home = pick(HOMES)
  const names = Object.keys(STATE)
  // A few variables to each program, so that its statements meet.
  const focus = [...new Set(['log', ...some(2, 4, () => pick(names))])]

  function statement(targets, options, depth = 0) {
    const nested = () => some(1, 2, () => statement(targets, options, depth + 1))
    if (depth < 2 && chance(0.15))
      return { test: pick(TESTS), body: nested(), otherwise: chance(0.4) ? nested() : [] }
    if (depth === 0 && options.waits && chance(0.08)) return { timer: nested() }
    if (depth === 0 && options.waits && chance(0.1)) return 'await delay()'
    if (depth === 0 && chance(0.04)) return `if (${pick(TESTS)}) return`
    if (options.helpers > 0 && chance(0.15)) return `@act${below(options.helpers)}()`
    if (options.hasRow && chance(0.6)) return pick(ROW_WRITES)
    return pick(WRITES[pick(targets)](pick(NUMBERS)))
  }
  const body = (targets, options, most = 3) => some(1, most, () => statement(targets, options))

  function watcher() {
    const [rank, source, option] = pick(
      SOURCES.filter(([name]) => focus.includes(name)).concat([SOURCES[2]]),
    )
    const later = focus.filter(
      (name) => names.indexOf(name) > names.indexOf(rank) && name !== 'picked',
    )
    const options = [option, chance(0.2) && 'immediate: true'].filter(Boolean)
    return { source, options, body: body(later, { waits: chance(0.4) }, 2) }
  }

  const actions = some(1, 3, (index) => body(focus, { waits: chance(0.4), helpers: index }))
  const widgets = [...new Set(some(0, 3, () => pick(Object.keys(WIDGETS))))]
  return {
    home,
    actions,
    row: focus.includes('items') ? body(focus, { hasRow: true }, 2) : [],
    handler: chance(0.4) ? body(focus, { helpers: actions.length }) : [],
    watchers: some(0, 2, watcher),
    effects: chance(0.15)
      ? [
          pick([
            '$m = $n + $form.count',
            '$log.push($n)',
            '$form.count = $text.length',
            'document.title = $label',
          ]),
        ]
      : [],
    mount: chance(0.25) ? body(focus, { waits: true, helpers: actions.length }, 2) : [],
    widgets,
    gestures: some(8, 14, () => below(1000)),
  }
}
