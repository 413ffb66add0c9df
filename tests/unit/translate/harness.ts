// Runs a Vue app and its translation through the same gestures, and compares what each shows.
import { fireEvent, getByLabelText, queryAllByText } from '@testing-library/dom'
import { compileScript, compileTemplate, parse } from '@vue/compiler-sfc'
import * as toolkit from '@reduxjs/toolkit'
import * as clsx from 'clsx'
import * as immer from 'immer'
import * as pinia from 'pinia'
import * as react from 'react'
import * as reactDom from 'react-dom'
import { createRoot } from 'react-dom/client'
import * as redux from 'react-redux'
import * as runtime from 'react/jsx-runtime'
import ts from 'typescript'
import { expect, vi } from 'vitest'
import * as vue from 'vue'
import { findHabits } from '../../../shared/sandbox/habits/find'
import { translate } from '../../../src-vue/translate'
import { resolvePath } from '../../../src-vue/translate/1-read/project/paths'

export const PACKAGES = {
  vue,
  pinia,
  react,
  clsx,
  immer,
  'react-dom': reactDom,
  'react-redux': redux,
  'react/jsx-runtime': runtime,
  '@reduxjs/toolkit': toolkit,
}

function compileVue(path, text, files) {
  const { descriptor } = parse(text, { filename: `/${path}` })
  const fs = {
    fileExists: (name) => name.slice(1) in files,
    readFile: (name) => files[name.slice(1)],
  }
  const hasScript = descriptor.script || descriptor.scriptSetup
  const script = hasScript
    ? compileScript(descriptor, { id: path, inlineTemplate: true, genDefaultAs: 'component', fs })
        .content
    : 'const component = {}'
  const render = descriptor.scriptSetup
    ? ''
    : `${compileTemplate({ source: descriptor.template.content, filename: path, id: path }).code}\ncomponent.render = render`
  return `${script}\n${render}\ncomponent.__file = '${path}'\nexport default component`
}

function load(files, entry) {
  const modules = {}
  function run(path) {
    if (path.endsWith('.css'))
      return { __esModule: true, default: new Proxy({}, { get: (_, name) => name }) }
    if (modules[path]) return modules[path]
    const isVue = path.endsWith('.vue')
    const { outputText } = ts.transpileModule(
      isVue ? compileVue(path, files[path], files) : files[path],
      {
        fileName: isVue ? 'component.ts' : path,
        compilerOptions: { module: 'commonjs', target: 'es2023', jsx: 'react-jsx' },
      },
    )
    const require = (name) =>
      PACKAGES[name] ?? run(resolvePath(name, path, (next) => next in files))
    new Function('require', 'exports', outputText)(require, (modules[path] = {}))
    return modules[path]
  }
  return run(entry).default
}

/** Text, with each field's state in brackets. Hidden elements show nothing. */
export function shown(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data
  if (node.nodeType !== Node.ELEMENT_NODE || node.style.display === 'none') return ''
  if (node.matches('[type=checkbox], [type=radio]')) return node.checked ? '[x]' : '[ ]'
  if (node.matches('select')) return `[${[...node.selectedOptions].map(({ text }) => text)}]`
  if (node.matches('input, textarea')) return `[${node.value}]`
  const inner = [...node.childNodes].map(shown).join('')
  const marks = `${node.disabled ? ' (disabled)' : ''}${node === document.activeElement && node.matches('button') ? '(focused)' : ''}`
  return node.matches('span, b, i, a, label, strong, em') ? inner : ` ${inner}${marks} `
}

export const click =
  (text, index = 0) =>
  () =>
    queryAllByText(document.body, text)[index].click()
export const tick = (label) => () => getByLabelText(document.body, label).click()
export const key =
  (label, name, rest = {}) =>
  () => {
    for (const fire of [fireEvent.keyDown, fireEvent.keyUp])
      fire(getByLabelText(document.body, label), { key: name, ...rest })
  }
/** One gesture for each character, added to whatever the field shows by then. */
export const type = (label, text) =>
  [...text].map((character) => () => {
    const field = getByLabelText(document.body, label)
    field.focus()
    fireEvent.input(field, { target: { value: field.value + character } })
  })
export const leave = (label) => () => {
  fireEvent.change(getByLabelText(document.body, label))
  getByLabelText(document.body, label).blur()
}
export const choose =
  (label, ...texts) =>
  () => {
    const select = getByLabelText(document.body, label)
    for (const option of select.options) option.selected = texts.includes(option.text)
    fireEvent.change(select)
  }
export const wait = (milliseconds) => () => vi.advanceTimersByTimeAsync(milliseconds)

function mountVue(files, container) {
  const app = vue.createApp(load(files, 'App.vue')).use(pinia.createPinia())
  app.config.warnHandler = () => {}
  app.mount(container)
  return () => app.unmount()
}

function mountReact(files, container) {
  const root = createRoot(container)
  const app = react.createElement(load(files, 'App.tsx'))
  reactDom.flushSync(() => root.render(react.createElement(react.StrictMode, null, app)))
  return () => root.unmount()
}

/** Lets both schedulers finish. */
async function settle() {
  for (let turn = 0; turn < 4; turn++) await new Promise(setImmediate)
}

/** What the page shows at first, and after each gesture. */
export async function record(side, files, gestures, describe = shown) {
  vi.useFakeTimers({
    toFake: [
      'setTimeout',
      'clearTimeout',
      'setInterval',
      'clearInterval',
      'requestAnimationFrame',
      'cancelAnimationFrame',
      'performance',
      'Date',
    ],
    now: 0,
  })
  const container = document.body.appendChild(document.createElement('div'))
  const pages = []
  let unmount
  try {
    unmount = (side === 'vue' ? mountVue : mountReact)(files, container)
    for (const gesture of [() => {}, ...gestures.flat()]) {
      await gesture()
      await settle()
      pages.push(describe(document.body).replace(/\s+/g, ' ').trim())
    }
  } finally {
    unmount?.()
    document.body.replaceChildren()
    vi.useRealTimers()
  }
  return pages
}

export const component = (script, template, attributes = 'setup') =>
  `<script ${attributes}>\n${script}\n</script>\n\n<template>\n${template}\n</template>\n`

/** An App.vue. Vue's functions are imported for it. */
export const app = (script, template, attributes) => ({
  'App.vue': component(withImports(script), template, attributes),
})

export function withImports(script) {
  const names = Object.keys(vue).filter(
    (name) =>
      !name.startsWith('define') &&
      name !== 'withDefaults' &&
      new RegExp(`(?<![.\\w]|function )${name}[(<]`).test(script) &&
      !new RegExp(`${name}\\(.*\\) \\{`).test(script.replace(/=>.*/g, '')),
  )
  return names.length > 0 ? `import { ${names.join(', ')} } from 'vue'\n${script}` : script
}

/** Asserts that the translation needs no person, draws no hint or warning, and ends on `lastPage` as Vue does. */
export async function expectSame(files, gestures, lastPage, describe) {
  const result = await translate(files)
  const output = Object.values(result.files).join('\n')
  const manual = result.notes.filter(({ kind }) => kind === 'manual')
  expect(manual, `${manual[0]?.message}\n${output}`).toEqual([])
  for (const [path, text] of Object.entries(result.files))
    if (path.endsWith('.tsx')) expect(findHabits(text), text).toEqual([])

  const original = await record('vue', files, gestures, describe)
  expect(original.at(-1)).toBe(lastPage)
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {})
  try {
    const pages = await record('react', result.files, gestures, describe)
    expect(pages, [output, original, pages].join('\n')).toEqual(original)
    expect(warn.mock.calls, `${warn.mock.calls[0]}\n${output}`).toEqual([])
  } finally {
    warn.mockRestore()
  }
  return result
}
