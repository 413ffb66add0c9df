import * as t from '@babel/types'
import { referenceOf } from '../../1-read/declared-types'
import { isLocal, withoutExtension } from '../../1-read/project/paths'
import { makerOf } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { isVuePackage, vueCall } from '../../1-read/vue-names'
import { expression, namedType } from '../../syntax/code'
import { isHookName } from '../../syntax/names'
import { bare, isCall, isCallback, textOf } from '../../syntax/nodes'
import { variableOf } from '../../syntax/variable'
import { rewrite, walk } from '../../syntax/walk'
import { askLibraries } from '../library'
import { adviceFor, isNeutralPackage } from './packages'

const HOLDERS =
  /^(Ref|ShallowRef|ComputedRef|WritableComputedRef|MaybeRef|MaybeRefOrGetter|Reactive|UnwrapRef)$/
const REACT_TYPES: Record<string, string> = {
  Component: 'ElementType',
  DefineComponent: 'ElementType',
  FunctionalComponent: 'ElementType',
  CSSProperties: 'CSSProperties',
  StyleValue: 'CSSProperties',
  VNode: 'ReactNode',
}

/** Vue's types and small functions that have a plain counterpart wherever they stand. */
function replaceSimpleNames(source: Source): void {
  const fromVue = new Set(
    source.program.body.flatMap((node) =>
      t.isImportDeclaration(node) && isVuePackage(node.source.value)
        ? node.specifiers.map(({ local }) => local.name)
        : [],
    ),
  )
  rewrite(source.program, (node) => {
    const { name = '', args = [] } = (t.isTSTypeReference(node) && referenceOf(node)) || {}
    if (fromVue.has(name) && HOLDERS.test(name)) return args[0] ?? t.tsUnknownKeyword()
    if (fromVue.has(name) && REACT_TYPES[name])
      return source.imports.type('react', REACT_TYPES[name])
    if (fromVue.has(name) && name === 'InjectionKey') return t.tsSymbolKeyword()
    if (
      t.isTSIndexedAccessType(node) &&
      fromVue.has(referenceOf(node.objectType)?.name ?? '') &&
      t.isTSLiteralType(node.indexType) &&
      textOf(node.indexType.literal) === 'class'
    )
      return namedType('string')
    if (!isCall(node)) return undefined
    const [first] = node.arguments
    if (vueCall(node) === 'markRaw') return first
    if (vueCall(node) !== 'defineAsyncComponent' || !isCallback(bare(first))) return undefined
    source.manual(
      node,
      'A lazy component needs a `Suspense` above it, to show something while it loads.',
      'suspense-and-errors',
      'defineAsyncComponent',
    )
    return expression`${source.react('lazy')}(${first!})`
  })
}

function pointAtOutput(specifier: t.StringLiteral, source: Source): void {
  if (!specifier.value.endsWith('.vue')) return
  const path = source.project.resolve(specifier.value, source.path)
  const hasRival =
    path &&
    ['.ts', '.js'].some((extension) => source.project.has(withoutExtension(path) + extension))
  Object.assign(specifier, {
    value: specifier.value.replace(/\.vue$/, hasRival ? `.${source.project.language}x` : ''),
    extra: undefined,
  })
  source.isChanged = true
}

function checkImport(
  id: t.Identifier,
  first: t.Node | undefined,
  isType: boolean,
  source: Source,
): void {
  const variable = variableOf(id)!
  const { source: from, name } = variable.imported!
  const label = name === 'default' || name === '*' ? id.name : name
  if (isVuePackage(from))
    return void (
      isType &&
      source.manual(
        first ?? id,
        `\`${name}\` is one of Vue’s types: use React’s, or your own.`,
        'props',
        name,
      )
    )
  if (!isLocal(from)) {
    if (!isNeutralPackage(from) && !(isHookName(label) && source.path.endsWith('.vue')))
      source.manual(
        id,
        /vue|nuxt|pinia/i.test(from)
          ? `\`${from}\` is made for Vue: replace it with a library for React.`
          : `\`${from}\` is not known here: check that it works without Vue.`,
        undefined,
        isHookName(label) ? label : from,
      )
    return
  }
  if (askLibraries(source, (library) => library.flagImport?.(variable, first ?? id, source))) return
  const maker = makerOf(source.declared(variable))
  if (/^(ref|shallowRef|reactive|computed)$/.test(maker))
    source.manual(
      first ?? id,
      `\`${label}\` is reactive state outside any component, which React cannot follow: move it into a store or a context.`,
      'pinia-and-redux',
      maker,
    )
  else if (
    !isType &&
    !isHookName(label) &&
    !from.endsWith('.vue') &&
    !isNeutralPackage(from) &&
    !source.project.resolve(from, source.path)
  )
    source.manual(id, `\`${from}\` was not given: check that it holds nothing reactive.`)
}

/** Drops the imports that translating has made needless, and flags what is left of Vue. */
export function settleImports(source: Source): void {
  const { program } = source
  replaceSimpleNames(source)
  const firstUse = new Map<unknown, t.Node>()
  walk(program, (node) => {
    if (t.isImportDeclaration(node)) return false
    const specifier =
      t.isExportDeclaration(node) && 'source' in node
        ? node.source
        : isCall(node) && t.isImport(node.callee)
          ? node.arguments[0]
          : undefined
    if (t.isStringLiteral(specifier)) pointAtOutput(specifier, source)
    const key =
      variableOf(node) ?? (t.isTSTypeReference(node) ? referenceOf(node)?.name : undefined)
    if (key && !firstUse.has(key)) firstUse.set(key, node)
    const imported = variableOf(node)?.imported
    if (!imported || !isVuePackage(imported.source)) return
    const { lesson, advice } = adviceFor(imported.name)
    source.manual(
      node,
      `\`${imported.name}\` is not translated here. ${advice}`,
      lesson,
      imported.name,
    )
  })

  program.body = program.body.filter((node) => {
    if (!t.isImportDeclaration(node)) return true
    const hadNames = node.specifiers.length > 0
    const isVue = isVuePackage(node.source.value)
    node.specifiers = node.specifiers.filter(({ local }) => {
      const variable = variableOf(local)!
      const asType = firstUse.get(local.name)
      const first =
        firstUse.get(variable) ?? (isVue && REACT_TYPES[local.name] ? undefined : asType)
      if (!first && (isVue || source.unneeded.has(variable))) return false
      if (variable.imported && !(isVue && firstUse.has(variable)))
        checkImport(local, first, !firstUse.has(variable), source)
      return true
    })
    if (hadNames && node.specifiers.length === 0) source.isChanged = true
    pointAtOutput(node.source, source)
    return (!hadNames && !isVue) || node.specifiers.length > 0
  })
}
