import { vue } from '@codemirror/lang-vue'
import { ensureSyntaxTree } from '@codemirror/language'
import { EditorState } from '@codemirror/state'
import { describe, expect, it } from 'vitest'
import { formatFile } from '../../shared/code/format'
import { entryFor, vueNameAt } from '../../src-vue/workbench/code/vue-names'

describe('Format', () => {
  it.each([
    ['a.tsx', 'const |a:string="b";<p   />', "const |a: string = 'b'\n;<p />\n"],
    ['a.ts', 'let a=<T>(|b:T)=>b', 'let a = <T>(|b: T) => b\n'],
    ['a.js', 'f(<p>|a</p>);', 'f(<p>|a</p>)\n'],
    ['a.scss', 'a{b{top:|0}}', 'a {\n  b {\n    top: |0;\n  }\n}\n'],
    ['a.json', '{"|a":1}', '{ "|a": 1 }\n'],
    [
      'A.vue',
      '<script setup lang="ts">let a:number=1;</script><template><p :id="a+1">b|c</p></template>',
      '<script setup lang="ts">\nlet a: number = 1\n</script>\n<template><p :id="a + 1">b|c</p></template>\n',
    ],
  ])('lays out %s, and keeps the cursor', async (file, before, after) => {
    const { text, cursor } = await formatFile(file, before.replace('|', ''), before.indexOf('|'))
    expect(text).toBe(after.replace('|', ''))
    expect(text.slice(cursor).trimStart()).toBe(after.split('|')[1])
  })

  it.each([
    ['a.tsx', '\nconst = 1', /^Unexpected token \(line 2\)\.$/],
    ['A.vue', '<script setup>const = 1</script>', /^Unexpected token\.$/],
    ['a.css', 'a {', /Unclosed block/],
  ])('says what is wrong with %s', async (file, code, problem) => {
    expect(await formatFile(file, code, 0)).toEqual({ problem: expect.stringMatching(problem) })
  })
})

describe('a name of Vue’s', () => {
  const script = (code) => `<script setup lang="ts">${code}</script>`
  const template = (code) => `<template>${code}</template>`

  it.each([
    [script("import { ref } from 'vue'; r|ef(0)"), 'ref'],
    [script("import { type Ref } from 'vue'; let a: R|ef"), 'Ref'],
    [script('define|Emits([])'), 'defineEmits'],
    [script('export default { da|ta() {} }'), 'data'],
    [script('this.$e|mit()'), '$emit'],
    [template('<input v-mo|del.trim="a" />'), 'v-model'],
    [template('<input v-model.tr|im="a" />'), '.trim'],
    [template('<p v-el|se />'), 'v-else'],
    [template('<form @submit.pre|vent="a" />'), '.prevent'],
    [template('<p @click="$em|it(1)" />'), '$emit'],
    [template('<keep-al|ive></keep-alive>'), '<KeepAlive>'],
    [script("import { ref } from './mine'; r|ef(0)"), undefined],
    [script("import { ref } from 'vue'; a.r|ef"), undefined],
    [script("import { ref } from 'vue' // r|ef"), undefined],
    [script('const da|ta = 1'), undefined],
    [script('f({ na|me: 1 })'), undefined],
    [template('<p @click="a.pre|vent">v-model</p>'), undefined],
    [template('<p>v-mo|del</p>'), undefined],
  ])('in %s is %s', (code, name) => {
    const state = EditorState.create({ doc: code.replace('|', ''), extensions: vue() })
    ensureSyntaxTree(state, code.length, 5000)
    expect(vueNameAt(state.update().state, code.indexOf('|'))?.name).toBe(name)
  })

  it('has the entry that spells it just so', () => {
    const entry = (id, group, vue, react = []) => ({ id, group, names: { vue, react } })
    const entries = [
      entry('function', 'reactivity', ['computed', 'nextTick()'], ['memo']),
      entry('option', 'options', ['computed']),
    ]
    const idOf = (name, isOption = false) => entryFor(entries, { name, isOption })?.entry.id
    expect([idOf('computed'), idOf('computed', true), idOf('nextTick')]).toEqual([
      'function',
      'option',
      'function',
    ])
    expect([idOf('Computed'), idOf('$computed'), idOf('memo')]).toEqual([
      undefined,
      undefined,
      undefined,
    ])
  })
})
