import * as t from '@babel/types'
import { referenceOf } from '../../1-read/declared-types'
import type { Source } from '../../1-read/project/source'
import { isVuePackage, vueCall } from '../../1-read/vue-names'
import { expression, namedType } from '../../syntax/code'
import { bare, isCall, isCallback, keyOf, optionOf, textOf } from '../../syntax/nodes'
import { variableOf } from '../../syntax/variable'
import { contains, rewrite } from '../../syntax/walk'

export const HOLDERS =
  /^(Ref|ShallowRef|ComputedRef|WritableComputedRef|MaybeRef|MaybeRefOrGetter|Reactive|UnwrapRef)$/

export const REACT_TYPES: Record<string, string> = {
  Component: 'ElementType',
  DefineComponent: 'ElementType',
  FunctionalComponent: 'ElementType',
  CSSProperties: 'CSSProperties',
  StyleValue: 'CSSProperties',
  VNode: 'ReactNode',
}

export const ATTRIBUTES_OF = /^(Button|Form|Img|Input|Label|Option|Select|Textarea)HTMLAttributes$/

/** Vue's types and small functions that have a plain counterpart wherever they stand. */
export function replaceSimpleNames(source: Source): void {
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
    if (fromVue.has(name) && ATTRIBUTES_OF.test(name))
      return source.imports.type(
        'react',
        'ComponentProps',
        t.tsLiteralType(t.stringLiteral(ATTRIBUTES_OF.exec(name)![1]!.toLowerCase())),
      )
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
    if (vueCall(node) !== 'defineAsyncComponent') return undefined
    const loader = isCallback(bare(first)) ? first : optionOf(first, 'loader')
    const spinner = variableOf(optionOf(first, 'loadingComponent'))
    const isKept = (item: t.Node) =>
      /^(loader|delay)$/.test(keyOf(item) ?? '') ||
      (keyOf(item) === 'loadingComponent' &&
        contains(source.program, (next) => t.isJSXIdentifier(next) && variableOf(next) === spinner))
    if (loader !== first && !(t.isObjectExpression(first) && first.properties.every(isKept)))
      source.manual(
        node,
        '`lazy` takes only the loader: give the `Suspense` around it a fallback, and catch a failure in an error boundary.',
        'suspense-and-errors',
        'defineAsyncComponent',
      )
    else
      source.explain(
        node,
        'A lazy component is shown inside `Suspense`.',
        'suspense-and-errors',
        'defineAsyncComponent',
      )
    return loader && expression`${source.react('lazy')}(${loader})`
  })
}
