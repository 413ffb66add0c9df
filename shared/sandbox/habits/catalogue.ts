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
  quotedCode: habit(
    'Quotes hold text, and braces hold code',
    'Leave the quotes out: `value={count}`.',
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
  shallowCopy: habit(
    'A shallow copy still holds the old items',
    'This changes the state’s own object in place. Copy each level down to the change: `rows.map((row) => (row.id === id ? { ...row, done: true } : row))`.',
    'immutability',
  ),
  foundItem: habit(
    'This item is part of the state',
    'Changing it changes the state in place. Give the setter a list with a changed copy: `items.map((item) => (item.id === id ? { ...item, done: true } : item))`.',
    'immutability',
  ),
  readAfterSet: habit(
    'State still has its old value here',
    'State is a snapshot, and a setter changes it for the next render. Put the new value in a variable and use that, or pass the setter a function: `setCount((n) => n + 1)`.',
    'snapshots-and-batching',
  ),
  shownRef: habit(
    'A ref is not state',
    'Unlike Vue’s `ref`, changing `.current` renders nothing, so the page keeps the old value. Keep what is shown in `useState`.',
    'setup-runs-once',
  ),
  timerInBody: habit(
    'A timer starts on every render',
    'Unlike `setup`, the body runs again each time. Start the timer in `useEffect`, and return a function that clears it.',
    'lifecycle',
  ),
  listenerInBody: habit(
    'A listener is added on every render',
    'Unlike `setup`, the body runs again each time. Add it in `useEffect`, and return a function that removes it.',
    'lifecycle',
  ),
  nestedComponent: habit(
    'A component is declared inside another',
    'Each render makes a new component, so React throws away its state and its DOM. Move it to the top level, and pass it props.',
    'preserving-state',
  ),
  asyncEffect: habit(
    'An effect cannot be async',
    'React takes what an effect returns as its cleanup, and an async function returns a promise. Declare the async function inside the effect, and call it.',
    'fetching',
  ),
  classObject: habit(
    'className takes only a string',
    "An object or an array is not turned into class names. Write `className={isOn ? 'lit' : ''}`, or `className={clsx({ lit: isOn })}`.",
    'styling',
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
  misplacedHook: habit(
    'A hook is outside a component’s body',
    'Call hooks only at the top level of a component, or of a function whose name starts with `use`.',
    'composables',
  ),
  staleEffect: habit(
    'An effect reads a value that can go stale',
    'If a change should run the effect again, list the value in the array. If the effect should only see the latest value, read it in a function made with `useEffectEvent`.',
    'watchers',
  ),
  missingDependency: habit(
    'A dependency is missing',
    'React tracks nothing, so the result keeps old values unless the array lists each one that it reads.',
    'derived-values',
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
