import type { Habit } from './habit'

const habit = (title: string, advice: string, lesson: string): Habit => ({ title, advice, lesson })

export const HABITS = {
  vIf: habit(
    'v-if is Vue syntax',
    'JSX has no directives. Write `{isOpen && <Tag />}`, or a ternary for `v-else`.',
    'conditionals',
  ),
  vShow: habit(
    'v-show is Vue syntax',
    'Use the `hidden` attribute, with the condition turned round: `hidden={!isOpen}`.',
    'conditionals',
  ),
  vFor: habit(
    'v-for is Vue syntax',
    'Turn the array into elements: `{items.map((item) => <li key={item.id}>…</li>)}`.',
    'lists-and-keys',
  ),
  vModel: habit(
    'v-model is Vue syntax',
    'Write both directions: `value={text}` and `onChange={(event) => setText(event.target.value)}`.',
    'v-model-inputs',
  ),
  vHtml: habit(
    'v-html is Vue syntax',
    'For HTML that you trust, write `dangerouslySetInnerHTML={{ __html: html }}`.',
    'jsx',
  ),
  vOn: habit(
    '@ listeners are Vue syntax',
    'A handler is a prop that takes a function: `onClick={() => save(id)}`.',
    'events',
  ),
  vBind: habit(
    ':prop is Vue syntax',
    'Drop the colon, and use braces in place of the quotes: `title={name}`.',
    'jsx',
  ),
  directive: habit(
    'React has no directives',
    'To work on an element, pass a function as its `ref`.',
    'composables',
  ),
  mustache: habit(
    'Double braces are Vue syntax',
    'One pair shows a value: `{count}`. A second pair makes an object.',
    'jsx',
  ),
  class: habit(
    'class is className in JSX',
    'Write `className="card"`. It takes one string.',
    'styling',
  ),
  for: habit(
    'for is htmlFor in JSX',
    'Write `htmlFor="name"`, or put the field inside its label.',
    'jsx',
  ),
  styleString: habit(
    'style takes no string',
    'Pass an object with camel-case names: `style={{ fontSize: 14 }}`.',
    'jsx',
  ),
  slot: habit(
    'React has no slots',
    'What stands between the tags arrives as the `children` prop. For a named slot, add another prop.',
    'slots',
  ),
  template: habit(
    'template is a real HTML element here',
    'It hides what is inside. To group elements, use a fragment: `<>…</>`.',
    'jsx',
  ),
  dotValue: habit(
    'State has no .value',
    '`useState` gives you the value itself. Read `count`, and call its setter to change it.',
    'state',
  ),
  assignment: habit(
    'Assigning to state renders nothing',
    'State is a constant. Call its setter: `setCount(count + 1)`.',
    'state',
  ),
  mutation: habit(
    'Changing state in place renders nothing',
    'Give the setter a changed copy: `setItems([...items, item])` or `setUser({ ...user, name })`.',
    'immutability',
  ),
  emit: habit(
    'React has no emit',
    'Take a function as a prop, and call it: `onSave(value)`.',
    'emit',
  ),
  defineProps: habit(
    'React has no defineProps',
    'Props are the function’s first parameter: `function Card({ title }: Props)`.',
    'props',
  ),
  defineModel: habit(
    'React has no defineModel',
    'Take the two halves as props: `value` and `onChange`.',
    'v-model-components',
  ),
  ref: habit(
    'ref and reactive are Vue’s',
    'For a value that is shown and changes, write `const [count, setCount] = useState(0)`.',
    'state',
  ),
  computed: habit(
    'computed is Vue’s',
    'The component runs on every render, so a plain expression stays fresh. If it is slow, use `useMemo`.',
    'derived-values',
  ),
  watch: habit(
    'Watchers are Vue’s',
    'Use an effect, and list what it reads: `useEffect(() => { … }, [id])`.',
    'watchers',
  ),
  lifecycle: habit(
    'Lifecycle hooks are Vue’s',
    'Use `useEffect(() => { … }, [])`, and return a function from it to clean up.',
    'lifecycle',
  ),
  provide: habit(
    'provide and inject are Vue’s',
    'Make a context with `createContext`, and read it with `useContext`.',
    'provide-inject',
  ),
  nextTick: habit(
    'React has no nextTick',
    'Wrap the setter in `flushSync`, and the DOM is ready on the next line.',
    'template-refs',
  ),
  calledHandler: habit(
    'The handler is called, not passed',
    'Code in braces runs during the render. Pass a function: `onClick={() => save(id)}`.',
    'events',
  ),
  setInRender: habit(
    'State is set during the render',
    'The whole function runs on every render. Set state in a handler, and pass that handler without calling it.',
    'setup-runs-once',
  ),
  conditionalHook: habit(
    'A hook is in a condition',
    'Every render must call the same hooks in the same order. Move it to the top, above any `if`, loop or early `return`.',
    'composables',
  ),
  missingDependency: habit(
    'A dependency is missing',
    'React tracks nothing, so the function keeps old values unless the array lists each one it reads.',
    'watchers',
  ),
  endlessEffect: habit(
    'An effect causes its own next run',
    'Give it a dependency array. If it only works one value out from another, use a plain expression.',
    'derived-values',
  ),
  lockedField: habit(
    'value alone locks a field',
    'Add `onChange`, or use `defaultValue` for a starting text.',
    'v-model-inputs',
  ),
  missingKey: habit(
    'A list has no keys',
    'Give the outermost element in `map` a `key` from your data.',
    'lists-and-keys',
  ),
} satisfies Record<string, Habit>

const VUE_FUNCTIONS: [RegExp, Habit][] = [
  [/^(\$?emit|defineEmits)$/, HABITS.emit],
  [/^defineProps$/, HABITS.defineProps],
  [/^defineModel$/, HABITS.defineModel],
  [/^(ref|shallowRef|reactive)$/, HABITS.ref],
  [/^computed$/, HABITS.computed],
  [/^watch(Effect)?$/, HABITS.watch],
  [/^on(Mounted|Unmounted|Updated|BeforeMount|BeforeUnmount)$/, HABITS.lifecycle],
  [/^(provide|inject)$/, HABITS.provide],
  [/^nextTick$/, HABITS.nextTick],
]

export function habitOfVueFunction(name: string): Habit | undefined {
  return VUE_FUNCTIONS.find(([pattern]) => pattern.test(name))?.[1]
}
