/** Patterns in TypeScript's messages, and what each means in React. The first that fits wins. */
const MEANINGS: [pattern: RegExp, sentence: string, onlyInCode?: RegExp][] = [
  [
    /Property 'class' does not exist.*HTML|Did you mean 'className'/s,
    'In JSX, `class` is written `className`.',
  ],
  [/Property 'for' does not exist.*LabelHTMLAttributes/s, 'In JSX, `for` is written `htmlFor`.'],
  [
    /Type 'void' is not assignable to type '\w*EventHandler/,
    'This calls the function while rendering. Pass a function instead: `() => save(id)`.',
  ],
  [
    /Type 'string' is not assignable to type '\w*EventHandler/,
    'A handler is a function in braces, not text in quotes: `onClick={save}`.',
  ],
  [
    /Type '(string|".*")' (has no properties in common with|is not assignable to) type '(CSS)?Properties/,
    "`style` takes an object: `style={{ color: 'red' }}`.",
  ],
  [
    /Promise<.*' is not assignable to parameter of type 'EffectCallback'/,
    'An effect may return only a cleanup function, so it cannot be `async`. Call an async function inside it.',
  ],
  [
    /type '(SetStateAction<)?never\b/,
    'An empty array does not say what it will hold. Name the type: `useState<Item[]>([])`.',
    /useState\(\[\]\)/,
  ],
  [
    /parameter of type 'SetStateAction<(null|undefined)>'/,
    'The first value does not say what the state will hold. Name the type: `useState<Item | null>(null)`.',
  ],
  [
    /Property 'value' does not exist on type 'RefObject</,
    'A React ref keeps its value in `.current`.',
  ],
  [
    /Property 'value' does not exist on type '(number|string|boolean)(\[\])?'/,
    'This is the value itself, as state and props always are in React. It needs no `.value`.',
  ],
  [
    /\.current' is possibly 'null'/,
    'A ref to an element is `null` until React has put the element on the page. Check it first, as in `input.current?.focus()`.',
  ],
  [
    /Property 'children' does not exist on type 'IntrinsicAttributes|^Type '\{ children: [^;]*; \}' has no properties in common with type 'IntrinsicAttributes/,
    'To take content between its tags, a component declares a `children: ReactNode` prop.',
  ],
  [
    /Property '.+' does not exist on type 'IntrinsicAttributes/,
    'The component does not declare this prop. In React, nothing falls through to its root element.',
  ],
  [
    /^Type '\(.*\) => .*' is not assignable to type 'ReactNode'/,
    'A function cannot be shown. Call it, or write it as a tag if it is a component.',
  ],
  [
    /^Type 'void\[\]' is not assignable to type 'ReactNode'/,
    'The callback returns nothing. An arrow function with braces needs `return`.',
  ],
]

export function inPlainWords(message: string, code: string): string | undefined {
  return MEANINGS.find(
    ([pattern, , inCode]) => pattern.test(message) && (inCode?.test(code) ?? true),
  )?.[1]
}
