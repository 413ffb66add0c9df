// Before: the author's Vite config, which is read and never run.
// After: the same, with React's plugin in place of Vue's, and without the others that need Vue.
import { generate } from '@babel/generator'
import * as t from '@babel/types'
import type { Project } from '../1-read/project/project'
import type { Source } from '../1-read/project/source'
import { isMadeForVue } from '../3-transform/module/packages'
import { expression, property } from '../syntax/code'
import { isCall, keyOf, optionOf, rootOf, textOf } from '../syntax/nodes'
import { variablesOf } from '../syntax/statements'
import { invent, variableOf, type Variable } from '../syntax/variable'
import { contains, findAll, rewrite } from '../syntax/walk'

export function translateViteConfig(source: Source): void {
  const { program, project } = source
  const dropped = new Set<Variable | undefined>()
  for (const node of program.body)
    if (t.isImportDeclaration(node) && node.source.value === 'vite-svg-loader')
      node.source = t.stringLiteral('vite-plugin-svgr')
  program.body = program.body.filter((node) => {
    if (
      !t.isImportDeclaration(node) ||
      project.isLocal(node.source.value) ||
      !(isMadeForVue(node.source.value) || /lint/.test(node.source.value))
    )
      return true
    for (const variable of variablesOf(node)) dropped.add(variable)
    return false
  })
  const react = source.imports.value('@vitejs/plugin-react', 'default', 'react')
  const isDropped = (node: t.Node | null) =>
    isCall(node) && dropped.has(variableOf(rootOf(node.callee)) ?? invent(''))
  const namesVue = (text: string | undefined) =>
    text !== undefined && !/[*./]/.test(text.replace(/^@[^/]+\//, '')) && isMadeForVue(text)

  rewrite(program, (node, parent) => {
    if (
      isCall(node) &&
      /^@vitejs\/plugin-vue2?$/.test(variableOf(node.callee)?.imported?.source ?? '')
    )
      return expression`${react}()`
    if (t.isArrayExpression(node))
      node.elements = node.elements.filter(
        (item) => !isDropped(item) && !namesVue(textOf(item) ?? textOf(optionOf(item, 'find'))),
      )
    // Its tests need Vue, and an alias or a flag of Vue's means nothing now.
    if (t.isObjectExpression(node))
      node.properties = node.properties.filter(
        (item) => keyOf(item) !== 'test' && !namesVue(keyOf(item)),
      )
    const isLeft = isDropped(node) && !t.isArrayExpression(parent)
    return isLeft ? t.nullLiteral() : undefined
  })
  for (const node of program.body)
    node.leadingComments = node.leadingComments?.filter(
      ({ value }) => !value.includes('types="vitest'),
    )
  source.isChanged = true
}

/** For a Vue CLI project, whose settings are in vue.config.js. */
export function viteConfigFor(project: Project): string {
  const settings = project.paths
    .filter((path) => /^vue\.config\.[cm]?js$/.test(path))
    .flatMap((path) => project.outline(path))
  const setting = (name: string) => {
    const [item] = settings.flatMap((node) =>
      findAll(node, (next) => t.isObjectProperty(next) && keyOf(next) === name),
    )
    const value = (item as t.ObjectProperty | undefined)?.value
    return value &&
      !contains(value, (next) => t.isIdentifier(next) && /^(require|path)$/.test(next.name))
      ? value
      : undefined
  }
  const proxy = setting('proxy')
  for (const rule of t.isObjectExpression(proxy)
    ? findAll(proxy, (node) => t.isObjectProperty(node) && keyOf(node) === 'pathRewrite')
    : []) {
    const [pair] = ((rule as t.ObjectProperty).value as t.ObjectExpression).properties ?? []
    if (t.isObjectProperty(pair))
      Object.assign(
        rule,
        property(
          'rewrite',
          expression`(path) => path.replace(new RegExp(${t.stringLiteral(keyOf(pair) ?? '')}), ${pair.value})`,
        ),
      )
  }
  const code = (node: t.Node) => generate(node).code
  return `import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

export default defineConfig({
  ${setting('publicPath') ? `base: ${code(setting('publicPath')!)},` : ''}
  plugins: [react()],
  envPrefix: ['VITE_', 'VUE_APP_'],
  resolve: { alias: [
    { find: /^~?@\\//, replacement: fileURLToPath(new URL('./src/', import.meta.url)) },
    { find: /^~/, replacement: '' },
  ] },
  ${proxy ? `server: { proxy: ${t.isObjectExpression(proxy) ? code(proxy) : `{ '/api': ${code(proxy)} }`} },` : ''}
})`
}
