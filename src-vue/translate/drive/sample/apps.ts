// The two apps are written from one plan, so that they show the same thing.
import { capitalize, hyphenate, prefixed, toName } from '../../syntax/names'
import { quote } from './values'

interface Named {
  vueName: string
  name: string
}

export interface Plan {
  component: string
  vueSpecifier: string
  reactSpecifier: string
  /** `callback` is set on a model, and on a prop that the component changed in place. */
  props: (Named & { value: string; callback?: string; isModel: boolean })[]
  events: Named[]
  slots: (Named & { isScoped: boolean })[]
}

const variableFor = ({ vueName }: Named): string =>
  vueName === 'modelValue'
    ? 'value'
    : /^(events|log|ref)$/.test(vueName)
      ? `${vueName}Prop`
      : toName(vueName)
const textFor = ({ vueName }: Named): string =>
  vueName === 'default' ? 'Content' : capitalize(hyphenate(vueName).replaceAll('-', ' '))

/** An event object differs between the frameworks, so it is listed by its type. */
const describe = (indent: string): string =>
  [
    'const shown = args.map((arg) => (arg?.target ? `${arg.type} event` : JSON.stringify(arg)))',
    "const line = `${name}(${shown.join(', ')})`",
  ]
    .map((line) => indent + line)
    .join('\n')

export function vueApp({ component, vueSpecifier, props, events, slots }: Plan): string {
  const isLogged = events.length > 0
  const script = [
    ...(isLogged || props.some(({ callback }) => callback) ? ["import { ref } from 'vue'"] : []),
    `import ${component} from ${quote(vueSpecifier)}`,
    ...(props.length > 0 ? [''] : []),
    ...props.map(
      (prop) => `const ${variableFor(prop)} = ${prop.callback ? `ref(${prop.value})` : prop.value}`,
    ),
    ...(isLogged
      ? [
          '',
          'const events = ref([])',
          '',
          'function log(name, args) {',
          describe('  '),
          '  events.value.push(line)',
          '}',
        ]
      : []),
  ]
  const attributes = [
    ...props.map(
      (prop) =>
        `${!prop.isModel ? `:${hyphenate(prop.vueName)}` : prop.vueName === 'modelValue' ? 'v-model' : `v-model:${hyphenate(prop.vueName)}`}="${variableFor(prop)}"`,
    ),
    ...events.map(({ vueName }) => `@${vueName}="(...args) => log(${quote(vueName)}, args)"`),
  ]
  const opening =
    attributes.length > 1
      ? `<${component}\n${attributes.map((line) => `    ${line}\n`).join('')}  `
      : `<${[component, ...attributes].join(' ')}${slots.length > 0 ? '' : ' '}`
  const content = slots
    .map((slot) => `    <template #${slot.vueName}>${textFor(slot)}</template>\n`)
    .join('')
  const markup = [
    `  ${opening}${content ? `>\n${content}  </${component}>` : '/>'}`,
    ...props
      .filter(({ isModel }) => isModel)
      .map((prop) => `  <p>${variableFor(prop)}: {{ JSON.stringify(${variableFor(prop)}) }}</p>`),
    ...(isLogged
      ? [
          '  <ol aria-label="Events">',
          '    <li v-for="(line, index) in events" :key="index">{{ line }}</li>',
          '  </ol>',
        ]
      : []),
  ]
  return `<script setup>\n${script.join('\n')}\n</script>\n\n<template>\n${markup.join('\n')}\n</template>\n`
}

export function reactApp(
  { component, reactSpecifier, props, events, slots }: Plan,
  storeSpecifier?: string,
): string {
  const isLogged = events.length > 0
  const held = props.filter(({ callback }) => callback)
  const typeOf = ({ name }: Named) => `Props[${quote(name)}]`
  const setterFor = (prop: Named) => prefixed('set', variableFor(prop))
  const children = slots.find(({ name }) => name === 'children')
  const attributes = [
    ...props.flatMap((prop) => [
      `${prop.name}={${variableFor(prop)}}`,
      ...(prop.callback ? [`${prop.callback}={${setterFor(prop)}}`] : []),
    ]),
    ...events.map(({ vueName, name }) => `${name}={(...args) => log(${quote(vueName)}, args)}`),
    ...slots
      .filter((slot) => slot !== children)
      .map(
        (slot) =>
          `${slot.name}=${slot.isScoped ? `{() => ${quote(textFor(slot))}}` : `"${textFor(slot)}"`}`,
      ),
  ]
  const content =
    children && (children.isScoped ? `{() => ${quote(textFor(children))}}` : textFor(children))
  const parts = [
    `<${component} ${attributes.join(' ')}${content ? `>${content}</${component}>` : '/>'}`,
    ...props
      .filter(({ isModel }) => isModel)
      .map((prop) => `<p>${variableFor(prop)}: {JSON.stringify(${variableFor(prop)})}</p>`),
    ...(isLogged
      ? ['<ol aria-label="Events">{events.map((line, index) => <li key={index}>{line}</li>)}</ol>']
      : []),
  ]
  const [open, close] = storeSpecifier
    ? ['<Provider store={store}>', '</Provider>']
    : parts.length > 1
      ? ['<>', '</>']
      : ['', '']
  const fromReact = [
    ...(isLogged || held.length > 0 ? ['useState'] : []),
    ...(props.length > 0 ? ['type ComponentProps'] : []),
  ]
  return `${fromReact.length > 0 ? `import { ${fromReact.join(', ')} } from 'react'` : ''}
    ${storeSpecifier ? `import { Provider } from 'react-redux'\nimport { store } from ${quote(storeSpecifier)}\n` : ''}import ${component} from ${quote(reactSpecifier)}

    ${props.length > 0 ? `type Props = ComponentProps<typeof ${component}>` : ''}

    ${props
      .filter(({ callback }) => !callback)
      .map((prop) => `const ${variableFor(prop)}: ${typeOf(prop)} = ${prop.value}`)
      .join('\n')}

    export default function App() {
      ${[...held.map((prop) => `const [${variableFor(prop)}, ${setterFor(prop)}] = useState<${typeOf(prop)}>(${prop.value})`), ...(isLogged ? ['const [events, setEvents] = useState<string[]>([])'] : [])].join('\n')}

      ${isLogged ? `function log(name: string, args: any[]) {\n${describe('')}\nsetEvents((previous) => [...previous, line])\n}` : ''}

      return (${open}\n${parts.join('\n')}\n${close})
    }`
}
