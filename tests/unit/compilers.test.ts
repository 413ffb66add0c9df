import { describe, expect, it } from 'vitest'
import { toCommonJs } from '../../shared/sandbox/compile/commonjs'
import { compileCssModule } from '../../shared/sandbox/compile/css'
import { compileReact } from '../../src-react/sandbox/compile'
import { compileVue } from '../../src-vue/sandbox/compile'

const sfc = (script, template = '<p />', rest = '') =>
  `<script setup lang="ts">\n${script}\n</script>\n<template>\n${template}\n</template>\n${rest}`

describe('a problem names its file, line and cause', () => {
  it.each([
    [{ 'App.tsx': '\nexport default () => <a></b>' }, 'App.tsx', 2, 'closing tag for <a>'],
    [{ 'App.tsx': "import './b'", 'b.ts': '\n\nconst = 1' }, 'b.ts', 3, 'Unexpected token'],
    [{ 'App.tsx': "\nimport _ from 'lodash'\n_()" }, 'App.tsx', 2, 'can import react, '],
    [{ 'App.tsx': "import('./Nope')" }, 'App.tsx', 1, 'The files are App.tsx'],
    [{ 'App.vue': sfc('const a = 1\nconst = 2') }, 'App.vue', 3, 'Unexpected token'],
    [{ 'App.vue': sfc('', '<div>') }, 'App.vue', 5, 'missing end tag'],
    [{ 'App.vue': sfc('const a = 1', '<p />\n<p v-for="a" />') }, 'App.vue', 6, 'v-for'],
    [{ 'App.vue': sfc('const a = 1', '<p>{{ a + }}</p>') }, 'App.vue', 5, 'expression'],
    [
      { 'App.vue': sfc("\nimport React from 'react'\nReact()") },
      'App.vue',
      3,
      'can import vue, pinia',
    ],
    [{ 'App.vue': sfc('', '<p />', '<style>\np {\n</style>') }, 'App.vue', 8, 'Unclosed block'],
  ])('case %#', (files, file, line, cause) => {
    const { problem } = (file.endsWith('.vue') ? compileVue : compileReact)(files)
    expect(problem).toEqual({ file, line, message: expect.stringContaining(cause) })
  })

  it('says when there is no entry, or too much code', () => {
    expect(compileVue({ 'a.ts': '' }).problem.message).toContain('App.vue or main.ts')
    expect(compileReact({ 'App.tsx': ' '.repeat(200_001) }).problem.message).toContain(
      'limit is 200 kB',
    )
  })
})

it('follows an edit to a type that props are imported from', () => {
  const App = sfc("import type { Props } from './types'\ndefineProps<Props>()")
  for (const prop of ['first', 'second']) {
    const { output } = compileVue({
      'App.vue': App,
      'types.ts': `export interface Props { ${prop}: string }`,
    })
    expect(output['App.vue']).toContain(`${prop}: { type: String`)
  }
})

it.each([
  'while (true);',
  'for (;;) {}',
  'do x = 1; while (true)',
  'outer: for (;;) for (const a of [1]) continue outer',
  'const f = () => () => ({ a: 1 }); for (;;) f()()',
  'for (;;) try { while (true) {} } catch {}',
  'class A { get a() { return 1 } }; while (new A().a) if (0) ; else ;',
])('the guard gets a turn in %s', (source) => {
  let calls = 0
  const guard = () => {
    if (++calls > 100) throw new Error('Stopped')
  }
  expect(() => new Function('__guard', 'x', toCommonJs(source).code)(guard)).toThrow('Stopped')
})

it('renames a CSS Module’s classes in selectors only', () => {
  const { css, code } = compileCssModule(
    '.a > .b:hover, [x=".c"] { margin: .5em; background: url(d.png) }',
    'Card.module.css',
  )
  expect(css).toBe('.Card_a > .Card_b:hover, [x=".c"] { margin: .5em; background: url(d.png) }')
  expect(JSON.parse(code.replace('export default', ''))).toEqual({ a: 'Card_a', b: 'Card_b' })
})

it('exports by destructuring after a line with no semicolon', () => {
  const exports = {}
  new Function(
    'exports',
    toCommonJs('const slice = Object({ a: 1 })\nexport const { a } = slice').code,
  )(exports)
  expect(exports.a).toBe(1)
})
