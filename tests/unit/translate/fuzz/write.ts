// Writes a generated program as Vue files.
import { COMPUTEDS, STATE, WIDGETS } from './grammar'

const sfc = (script, template, attributes = ' setup') =>
  `<script${attributes}>\n${script}\n</script>\n<template>\n${template}\n</template>\n`

const CHILDREN = {
  Stepper: sfc('const model = defineModel()', '<button @click="model++">Step</button> {{ model }}'),
  Badge: sfc(
    `import { ref, watch } from 'vue'
const props = defineProps({ value: Number })
const emit = defineEmits(['seen'])
const first = ref(props.value)
const changes = ref(0)
watch(() => props.value, () => changes.value++)`,
    `<button @click="emit('seen', value)">Seen</button> {{ first }} to {{ value }} in {{ changes }}`,
  ),
  Dialog: sfc('defineProps({ open: Boolean })', '<div v-if="open"><slot /></div>'),
  Panel: '<template><div><slot>Empty</slot></div></template>',
  Table: sfc(
    `defineProps({ rows: Array })\ndefineEmits(['pick'])`,
    `<p v-for="row in rows" :key="row.id"><b @click="$emit('pick', row)">Pick</b><slot :row="row" /></p>`,
  ),
}

const IMPORTS = `import { computed, onMounted, reactive, ref, watch, watchEffect } from 'vue'`
const HELPERS = 'let nextId = 3\nconst delay = () => new Promise((done) => setTimeout(done, 20))'

function block(statements) {
  const lines = statements.map((next) => {
    if (typeof next === 'string') return next
    if (next.timer) return `setTimeout(() => ${block(next.timer)}, 15)`
    return `if (${next.test}) ${block(next.body)}${next.otherwise.length > 0 ? ` else ${block(next.otherwise)}` : ''}`
  })
  return `{\n${lines.join('\n')}\n}`
}

const asyncIf = (body) => (body.includes('await delay()') ? 'async ' : '')
const spell = (text, value, name) =>
  text
    .replace(/\$(?!event)(\w+)/g, (_, key) => value(key))
    .replace(/@(?!click|seen|pick\b)(\w+)/g, (_, key) => name(key))
const inSetup = (text) => spell(text, (key) => (key === 'form' ? key : `${key}.value`), String)
const through = (owner) => (text) =>
  spell(
    text,
    (key) => owner + key,
    (key) => (/^act/.test(key) ? owner + key : `() => ${owner}${key}`),
  )

export function filesOf({ home, actions, row, handler, watchers, effects, mount, widgets }) {
  const functions = [
    ...actions.map((body, index) => [`act${index}`, '', body]),
    ...(row.length > 0 ? [['onRow', 'row', row]] : []),
  ]
  const own = handler.length > 0 ? [['handle', '', handler]] : []
  const controls = [
    ...actions.map((_, index) => `<button @click="@act${index}()">Act ${index}</button>`),
    ...own.map(() => '<button @click="handle">Handle</button>'),
    row.length > 0
      ? '<p v-for="row in $items" :key="row.id"><button @click="$onRow(row)">Row</button></p>'
      : '',
    ...widgets.map((name) => WIDGETS[name]),
  ].join('\n')

  let used = JSON.stringify([functions, own, watchers, effects, mount, controls])
  const has = (name) => new RegExp(`[$@]${name}\\b`).test(used)
  for (const [name, value] of Object.entries(COMPUTEDS).reverse()) if (has(name)) used += value
  const [state, computeds] = [STATE, COMPUTEDS].map((all) => Object.keys(all).filter(has))
  const display = (name) => (name === 'pickedQty' ? '' : `${name}={{ JSON.stringify($${name}) }}`)
  const template = (owner) =>
    through(owner)(`${controls}\n<p>${[...state, ...computeds].map(display).join(' ')}</p>`)
  const children = Object.keys(CHILDREN).filter((name) => controls.includes(`<${name}`))
  const files = Object.fromEntries(children.map((name) => [`${name}.vue`, CHILDREN[name]]))
  const head = [IMPORTS, ...children.map((name) => `import ${name} from './${name}.vue'`)].join(
    '\n',
  )
  const declare = ([name, parameter, body]) =>
    `${asyncIf(body)}function ${name}(${parameter}) ${block(body)}`

  if (home === 'options') {
    const method = ([name, parameter, body]) =>
      `${asyncIf(body)}${name}(${parameter}) ${block(body)}`
    const keyOf = ({ source }) => /^(?:@|\(\) => \$)([\w.]+)$/.exec(source)?.[1]
    const byKey = new Map(watchers.filter(keyOf).map((watcher) => [keyOf(watcher), watcher]))
    const options = `components: { ${children} },
data() { return { ${state.map((name) => `${name}: ${STATE[name].replace(/^\w+/, '')}`)} } },
computed: { ${computeds.map((name) => `${name}() { return ${COMPUTEDS[name]} }`)} },
watch: { ${[...byKey].map(([key, { options, body }]) => `'${key}': { ${[...options, ...(key === 'form' ? ['deep: true'] : []), method(['handler', '', body])]} }`)} },
methods: { ${[...functions, ...own].map(method).join(',\n')} },
${mount.length > 0 ? method(['mounted', '', mount]) : ''}`
    return {
      ...files,
      'App.vue': sfc(
        `${head}\n${HELPERS}\nexport default {\n${through('this.')(options)}\n}`,
        template(''),
        '',
      ),
    }
  }

  const model = inSetup(
    [
      ...state.map((name) => `const ${name} = ${STATE[name]}`),
      ...computeds.map((name) => `const ${name} = computed(() => ${COMPUTEDS[name]})`),
      ...functions.map(declare),
    ].join('\n'),
  )
  const rest = [
    ...own.map(declare),
    ...watchers.map(
      ({ source, options, body }) =>
        `watch(${source}, ${asyncIf(body)}() => ${block(body)}, { ${home === 'store' && source === '@form' ? [...options, 'deep: true'] : options} })`,
    ),
    ...effects.map((line) => `watchEffect(() => { ${line} })`),
    mount.length > 0 ? `onMounted(${asyncIf(mount)}() => ${block(mount)})` : '',
  ].join('\n')
  if (home === 'setup')
    return {
      ...files,
      'App.vue': sfc(`${head}\n${HELPERS}\n${model}\n${inSetup(rest)}`, template('')),
    }

  const names = [...state, ...computeds, ...functions.map(([name]) => name)].join(', ')
  const [shared, opening, script, owner] = {
    composable: [
      `export function useModel() {\n${model}\nreturn { ${names} }\n}`,
      `import { useModel } from './model'\nconst { ${names} } = useModel()`,
      inSetup(rest),
      '',
    ],
    module: [
      model.replace(/^(?=(async )?function|const \w+ = (ref|reactive|computed))/gm, 'export '),
      `import { ${names} } from './model'`,
      inSetup(rest),
      '',
    ],
    store: [
      `import { defineStore } from 'pinia'\nexport const useModel = defineStore('model', () => {\n${model}\nreturn { ${names} }\n})`,
      `import { useModel } from './model'\nconst store = useModel()`,
      through('store.')(rest),
      'store.',
    ],
  }[home]
  return {
    ...files,
    'model.js': `${IMPORTS}\n${HELPERS}\n${shared}`,
    'App.vue': sfc(
      `${head}\n${opening}\n${HELPERS.replace('3', '1000')}\n${script}`,
      template(owner),
    ),
  }
}
