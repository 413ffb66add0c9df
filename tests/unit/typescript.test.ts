import { describe, expect, it } from 'vitest'
import { librariesOf } from '../../shared/sandbox/libraries'
import { typesPacksFor } from '../../shared/sandbox/typescript/packs'
import { language, open, problemsIn } from './support/typescript'

/** The code without its `|`, and where that was. */
const at = async (code, file = 'App.tsx') => [
  await open({ [file]: code.replace('|', '') }),
  code.indexOf('|'),
]

it('wants a library’s types only once it is imported, and then uses them', async () => {
  const files = { 'a.ts': "import { create } from 'zustand'\ncreate(1)" }
  const source = await open({ 'a.ts': '' })
  expect(typesPacksFor('react', source.files)).toEqual(['types-standard', 'types-react'])
  expect(language.problems({ ...source, files })[0].message).toContain('Cannot find module')
  expect(await problemsIn(files)).toMatchObject([{ line: 2 }])
})

it('follows a library’s types into the packages behind it', async () => {
  const code = "import { Dialog } from 'radix-ui'\nexport default <Dialog.Root open={1} />"
  expect(await problemsIn({ 'a.tsx': code })).toMatchObject([{ line: 2 }])
})

describe('no false error', () => {
  it.each(['vue', 'react'])('from importing any library of %s', async (side) => {
    const imports = librariesOf(side).map((name) => `import '${name}'`)
    expect(await problemsIn({ 'a.ts': imports.join('\n') }, side)).toEqual([])
  })

  it('from what Vite and Vitest provide, or in JavaScript', async () => {
    const files = {
      'src/a.test.tsx': `import { expect, it, vi } from 'vitest'
        import { runTests } from 'vue-react-tandem/test-runner'
        import styles from './a.module.scss'
        import logo from './logo.svg'
        import text from './b.js?raw'
        import data from './data.json'
        import './a.css'
        import { size } from '@/b'
        it('is', () => expect(document.body).toHaveTextContent(text + size + data.name))
        const [{ state }] = await runTests()
        export default <img className={styles.a} src={logo} alt={import.meta.env.VITE_A + state} onLoad={vi.fn()} />`,
      'src/b.js': 'export const size = 1\nsize.missing(<p class="a" />)',
      'src/data.json': '{ "name": "Ada" }',
    }
    expect(await problemsIn(files)).toEqual([])
  })

  it('from a component that a script imports, or from Zod 3', async () => {
    const code = `import App from './App'
      import Card, { type Props } from './Card.vue'
      import { toTypedSchema } from '@vee-validate/zod'
      import { z } from 'zod'
      export const all: Props = [App, Card, toTypedSchema(z.object({ a: z.string() }))]`
    expect(await problemsIn({ 'main.ts': code }, 'vue')).toEqual([])
  })
})

it.each([
  ['<p class="a" />', '`className`'],
  ['<label for="a" />', '`htmlFor`'],
  ['<p onClick={alert(1)} />', 'calls the function while rendering'],
  ['<p onClick="save" />', 'function in braces'],
  ['<p style="color: red" />', 'takes an object'],
  ['useEffect(async () => {})', 'cannot be `async`'],
  ['useState([])[1]([1])', 'empty array'],
  ["useState(null)[1]('a')", 'first value'],
  ['useRef(0).value', '`.current`'],
  ['useState(0)[0].value', 'no `.value`'],
  ['const box = useRef<HTMLElement>(null); box.current.focus()', 'until React'],
  ['<Card title="a">b</Card>', '`children: ReactNode`'],
  ['<Card title="a" className="b" />', 'nothing falls through'],
  ['<p>{Card}</p>', 'cannot be shown'],
  ['<p>{[1].map(() => {})}</p>', 'needs `return`'],
  ['<Card title={1} />', undefined],
])('explains %s', async (code, words) => {
  const [problem, ...others] = await problemsIn({
    'App.tsx': `import { useEffect, useRef, useState } from 'react'
      const Card = (props: { title: string }) => props.title;\n${code}`,
  })
  expect(others).toEqual([])
  expect(problem).toMatchObject({ line: 3, meaning: words && expect.stringContaining(words) })
})

it.each(['App.tsx', 'App.js'])('completes a name in %s, with its import', async (file) => {
  const [source, position] = await at("import { useRef } from 'react'\nuseSta|", file)
  const suggestion = language.suggestions(source, position).find(({ name }) => name === 'useState')
  expect(language.importEdits(source, position, suggestion)).toEqual([
    { from: 15, to: 15, insert: ', useState' },
  ])
})

it('gives the type of a name, and the parameter at the cursor', async () => {
  const start = "import { useEffect, useState } from 'react'\n"
  expect(language.describe(...(await at(`${start}const [co|unt] = useState(0)`))).code).toBe(
    'const count: number',
  )
  const { code, active } = language.signature(...(await at(`${start}useEffect(() => {}, |)`)))
  expect(code.slice(active.from, active.to)).toMatch(/^deps\?: /)
})
