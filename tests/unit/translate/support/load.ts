// Compiles an app's files and runs them in this process, with their styles in the page.
import * as toolkit from '@reduxjs/toolkit'
import * as reactQuery from '@tanstack/react-query'
import * as vueQuery from '@tanstack/vue-query'
import { compileScript, compileStyle, compileTemplate, parse } from '@vue/compiler-sfc'
import * as vueUse from '@vueuse/core'
import * as clsx from 'clsx'
import { createInstance } from 'i18next'
import * as immer from 'immer'
import * as pinia from 'pinia'
import * as persistedState from 'pinia-plugin-persistedstate'
import postcss from 'postcss'
import selectorParser from 'postcss-selector-parser'
import * as react from 'react'
import * as reactDom from 'react-dom'
import * as reactI18next from 'react-i18next'
import * as redux from 'react-redux'
import * as reactRouter from 'react-router'
import * as toastify from 'react-toastify'
import * as runtime from 'react/jsx-runtime'
import * as vue from 'vue'
import * as vueI18n from 'vue-i18n'
import * as vueRouter from 'vue-router'
import * as toastification from 'vue-toastification'
import * as vuex from 'vuex'
import * as zustand from 'zustand'
import { resolvePath } from '../../../../src-vue/translate/1-read/project/paths'

// jsdom brings a Uint8Array of its own, which esbuild refuses.
globalThis.Uint8Array = new TextEncoder().encode('').constructor
const { transformSync } = await import('esbuild')

export const PACKAGES = {
  vue,
  pinia,
  react,
  clsx,
  immer,
  zustand,
  vuex,
  'pinia-plugin-persistedstate': persistedState,
  'vue-i18n': vueI18n,
  'vue-router': vueRouter,
  'vue-toastification': toastification,
  'react-toastify': toastify,
  'react-i18next': reactI18next,
  'react-router': reactRouter,
  'react-dom': reactDom,
  'react-redux': redux,
  'react/jsx-runtime': runtime,
  '@reduxjs/toolkit': toolkit,
  '@tanstack/react-query': reactQuery,
  '@tanstack/vue-query': vueQuery,
  '@vueuse/core': vueUse,
}

const idOf = (path) => path.replace(/\W/g, '').toLowerCase()

function addStyle(css) {
  document.head.appendChild(document.createElement('style')).textContent = css
}

function compileVue(path, files) {
  const { descriptor } = parse(files[path], { filename: `/${path}` })
  const id = idOf(path)
  const fs = {
    fileExists: (name) => name.slice(1) in files,
    readFile: (name) => files[name.slice(1)],
  }
  const { script, scriptSetup, template, styles, slotted } = descriptor
  const scoped = styles.some((style) => style.scoped)
  const code = [
    script || scriptSetup
      ? compileScript(descriptor, { id, inlineTemplate: true, genDefaultAs: 'component', fs })
          .content
      : 'const component = {}',
    template && !scriptSetup
      ? `${compileTemplate({ source: template.content, filename: path, id, scoped, slotted }).code}\ncomponent.render = render`
      : '',
    scoped ? `component.__scopeId = 'data-v-${id}'` : '',
    `component.__file = '${path}'\nexport default component`,
  ].join('\n')
  const css = styles.map(
    ({ content, scoped }) => compileStyle({ source: content, filename: path, id, scoped }).code,
  )
  return { code, css }
}

/** Gives the module's classes names of their own, as a bundler does. */
function loadCssModule(path, text) {
  const names = {}
  const root = postcss.parse(text)
  const rename = selectorParser((list) => {
    list.walkClasses((node) => {
      if (node.parent.parent?.value !== ':global')
        node.value = names[node.value] = `${node.value}_${idOf(path)}`
    })
    list.walkPseudos(
      (node) => void (node.value === ':global' && node.replaceWith(...node.first.nodes)),
    )
  })
  root.walkRules((rule) => void (rule.selector = rename.processSync(rule.selector)))
  addStyle(root.toString())
  return names
}

/** A function that gives the exports of one of the files. */
export function loaderOf(files, packages = {}) {
  const modules = {}
  const available = { ...PACKAGES, i18next: { default: createInstance() }, ...packages }

  function exportsOf(path, text) {
    if (path.endsWith('.module.css')) return loadCssModule(path, text)
    if (path.endsWith('.css')) return addStyle(text)
    return path.endsWith('.json') ? JSON.parse(text) : `/built/${path}`
  }

  return function load(path) {
    if (modules[path]) return modules[path].exports
    const module = (modules[path] = { exports: {} })
    if (!/\.(vue|[jt]sx?)$/.test(path))
      return (module.exports = { __esModule: true, default: exportsOf(path, files[path]) })
    const { code, css = [] } = path.endsWith('.vue')
      ? compileVue(path, files)
      : { code: files[path] }
    const loader = path.endsWith('.vue') ? 'ts' : path.split('.').at(-1)
    const options = {
      loader,
      format: 'cjs',
      jsx: 'automatic',
      supported: { 'dynamic-import': false },
      define: { 'import.meta.env': '{"BASE_URL":"/"}' },
    }
    function require(name) {
      const found = available[name] ?? resolvePath(name, path, (next) => next in files)
      if (!found) throw new Error(`${path} imports ${name}, which is not there.`)
      return typeof found === 'string' ? load(found) : { __esModule: true, ...found }
    }
    new Function('require', 'module', transformSync(code, options).code)(require, module)
    css.forEach(addStyle)
    return module.exports
  }
}
