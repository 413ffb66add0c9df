// Before: const user = ref(null); app.provide('user', user), in the main file.
// After: a component around the app that holds that state, and provides it.
import * as t from '@babel/types'
import { usesSetup } from '../../1-read/composable-names'
import { isApp } from '../../1-read/project/app-setup'
import { makerOf } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { vueCall, vueFunction } from '../../1-read/vue-names'
import { annotate, member, property, statement, tsType } from '../../syntax/code'
import { isCall, isHookCall, methodCall, type Call } from '../../syntax/nodes'
import { variablesOf } from '../../syntax/statements'
import { Tree } from '../../syntax/tree'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, contains, containsOwn, findAll } from '../../syntax/walk'
import { needsOf } from './registrations'

const MAKERS = /^(ref|shallowRef|reactive|computed|readonly)$/

/** Its body is still in Vue's terms, and is translated as a component's setup is. */
export const isProvider = (node: t.Node | null | undefined): node is t.FunctionDeclaration =>
  t.isFunctionDeclaration(node) && node.extra?.isProvider === true

export function holdsReactive(root: t.Node, source: Source): boolean {
  const isComposable = (node: t.Node) =>
    isCall(node) &&
    isHookCall(node) &&
    usesSetup(source.declared(variableOf(node.callee)) ?? { path: '', name: '' })
  return contains(
    root,
    (node) =>
      isComposable(node) ||
      MAKERS.test(
        vueCall(node) ?? (variableOf(node) ? makerOf(source.declared(variableOf(node))) : ''),
      ),
  )
}

/** `export function Name({ children }) { …steps; provide(…); return children }` */
export function declareProvider(
  name: Variable,
  parameter: t.Node,
  children: Variable,
  steps: t.Statement[],
  provisions: t.Node[][],
): t.FunctionDeclaration {
  const calls = provisions.map((args) =>
    at(statement`${vueFunction('provide')}(${args})`, args[0]!),
  )
  const declaration =
    statement`function ${name}(${parameter}) { ${steps}; ${calls}; return ${children} }` as t.FunctionDeclaration
  declaration.extra = { isProvider: true }
  return declaration
}

/** Takes main's reactive provisions, with the state behind them, into a provider. `app.use` then names it. */
export function gatherProvisions(source: Source): void {
  const { program } = source
  const isProvision = (node: t.Node) =>
    methodCall(node)?.name === 'provide' &&
    isApp(methodCall(node)!.object) &&
    holdsReactive(methodCall(node)!.args[1] ?? t.nullLiteral(), source)
  const calls = findAll(program, isProvision) as Call[]
  if (calls.length === 0) return

  const isLeftBehind = (node: t.Statement) =>
    !t.isVariableDeclaration(node) && !t.isFunctionDeclaration(node)
  const moved = needsOf(
    calls.flatMap((call) => call.arguments),
    program.body,
  ).filter((node) => !isLeftBehind(node) && holdsReactive(node, source))
  const own = new Set(moved.flatMap(variablesOf))
  const tree = new Tree(program)
  const isInside = (node: t.Node) =>
    [...moved, ...calls.flatMap((call) => call.arguments)].some((holder) =>
      tree.isInside(node, holder),
    )
  if (
    ![...own].every((variable) => tree.uses(variable).every(isInside)) ||
    moved.some((node) => containsOwn(node, t.isAwaitExpression))
  )
    return

  const [name, children] = [invent('AppProvider'), invent('children')]
  const parameter = annotate(
    t.objectPattern([property('children', children)]),
    tsType`{ children: ${source.imports.type('react', 'ReactNode')} }`,
  )
  const provider = declareProvider(
    name,
    parameter,
    children,
    moved,
    calls.toReversed().map((call) => call.arguments),
  )
  const position = program.body.findIndex((node) => calls.some((call) => tree.isInside(call, node)))
  program.body.splice(position, 0, at(provider, calls[0]!))
  program.body = program.body.filter((node) => !moved.includes(node))
  for (const [index, call] of calls.entries())
    Object.assign(call, {
      callee: member(methodCall(call)!.object, 'use'),
      arguments: index === 0 ? [use(name)] : [],
    })
}
