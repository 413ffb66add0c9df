// Before: createGlobalState, useDark or useToggle at the top of a module.
// After: the module's own refs, watchers and functions, which become a store.
import * as t from '@babel/types'
import { valueOfRef } from '../../1-read/options/this'
import type { Source } from '../../1-read/project/source'
import { vueCall, vueFunction } from '../../1-read/vue-names'
import { annotate, expression, statement, statements } from '../../syntax/code'
import { uncapitalize } from '../../syntax/names'
import { isCall, isCallback, isHookCall, type Call } from '../../syntax/nodes'
import { declaratorOf, unexported } from '../../syntax/statements'
import { invent, mark, use, variableOf } from '../../syntax/variable'
import { at, contains } from '../../syntax/walk'
import { nameCalled } from './names'
import { isStorage, storeOutside } from './storage'

/** The composable's statements run once, so they belong to the module. */
function openGlobalState(node: t.Statement, source: Source): t.Statement[] | undefined {
  const declarator = declaratorOf(unexported(node) ?? undefined)
  const name = nameCalled(declarator?.init)
  const [setup] = /^create(GlobalState|SharedComposable)$/.test(name)
    ? (declarator!.init as Call).arguments
    : []
  if (!isCallback(setup) || setup.params.length > 0) return undefined
  const body = t.isBlockStatement(setup.body) ? setup.body.body : [t.returnStatement(setup.body)]
  const [own, last] = [body.slice(0, -1), body.at(-1)]
  const needsComponent = (next: t.Node) =>
    (isHookCall(next) && !isStorage(nameCalled(next))) || /^on[A-Z]/.test(vueCall(next) ?? '')
  if (!t.isReturnStatement(last) || !last.argument || contains(setup, needsComponent))
    return undefined
  if (isCall(last.argument)) {
    const value = invent(uncapitalize(variableOf(declarator!.id)!.name.replace(/^use/, '')))
    own.push(at(statement`const ${value} = ${last.argument}`, last.argument))
    last.argument = use(value)
  }
  declarator!.init = t.arrowFunctionExpression([], t.blockStatement([last]))
  source.explain(
    node,
    'State that every caller shares is the module’s, and the hook only reads it.',
    'zustand',
    name,
  )
  return [...own, mark(node, 'blankBefore')]
}

function openDark(node: t.Statement, source: Source): t.Statement[] | undefined {
  const declarator = declaratorOf(unexported(node) ?? undefined)
  const isDark = variableOf(declarator?.id)
  if (
    !isDark ||
    nameCalled(declarator!.init) !== 'useDark' ||
    (declarator!.init as Call).arguments.length > 0
  )
    return undefined
  const [prefersDark, mode, value] = [invent('prefersDark'), invent('savedMode'), invent('value')]
  declarator!.init = expression`${vueFunction('ref')}(${mode} === 'auto' ? ${prefersDark} : ${mode} === 'dark')`
  source.explain(
    node,
    'The mode starts from storage or the system. Unlike VueUse, it does not follow a later change of the system’s.',
    'browser-hooks',
    'useDark',
  )
  return [
    ...statements`
      const ${prefersDark} = matchMedia('(prefers-color-scheme: dark)').matches
      const ${mode} = localStorage.getItem('vueuse-color-scheme') ?? 'auto'`,
    node,
    statement`${vueFunction('watch')}(${isDark}, (${value}) => {
      document.documentElement.classList.toggle('dark', ${value})
      localStorage.setItem('vueuse-color-scheme', ${value} === ${prefersDark} ? 'auto' : ${value} ? 'dark' : 'light')
    }, { immediate: true })`,
  ].map((next) => at(next, node))
}

function openToggle(node: t.Statement): t.Statement[] | undefined {
  const declarator = declaratorOf(unexported(node) ?? undefined)
  const [given, options] =
    nameCalled(declarator?.init) === 'useToggle' ? (declarator!.init as Call).arguments : []
  const [value, next] = [variableOf(given), invent('value')]
  if (!value || options || !t.isIdentifier(declarator!.id)) return undefined
  const parameter = annotate(Object.assign(use(next), { optional: true }), t.tsBooleanKeyword())
  declarator!.init = expression`(${parameter}) => { ${valueOfRef(value)} = ${next} ?? !${valueOfRef(value)} }`
  return [node]
}

export function openModuleLevel(source: Source): void {
  const { program } = source
  program.body = program.body
    .flatMap(
      (node) => openGlobalState(node, source) ?? openDark(node, source) ?? openToggle(node) ?? node,
    )
    .flatMap((node) => storeOutside(node, source))
}
