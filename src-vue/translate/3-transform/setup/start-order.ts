// Vue runs a parent's setup before its children's. React renders the children before any effect runs.
import * as t from '@babel/types'
import { stemOf } from '../../1-read/project/paths'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { isAfterReply } from '../../2-analyse/flow/timing'
import { rootsRead } from '../../2-analyse/footprint'
import { reach } from '../../2-analyse/reach'
import { changeOf, isChanged } from '../../2-analyse/writes'
import { arrow, bodyOf, statement } from '../../syntax/code'
import {
  isCall,
  isHookCall,
  mentions,
  methodCall,
  variablesIn,
  type Call,
} from '../../syntax/nodes'
import { declaratorOf, expressionOf, variablesOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { isMarked, variableOf, type Variable } from '../../syntax/variable'
import { at, inherit } from '../../syntax/walk'
import { asArrow, returns, statementsOf } from '../effects/callbacks'

/** `onBeforeMount` runs when setup ends and before the first render, so its statements are setup's last. */
export function inlineBeforeMount(unit: Unit, tree: Tree): boolean {
  const hooks = unit.body.filter((node) => vueCall(expressionOf(node)) === 'onBeforeMount')
  const callbacks = hooks.map((node) =>
    asArrow((expressionOf(node) as Call).arguments[0] ?? arrow([], []), tree),
  )
  if (hooks.length === 0 || callbacks.some((callback) => callback.async || returns(callback)))
    return false
  const steps = callbacks.flatMap((callback) => {
    const body = statementsOf(callback)
    const end =
      body.findLastIndex((node) =>
        body.some((other) => variablesOf(other).some((local) => mentions(node, local))),
      ) + 1
    return end === 0
      ? body
      : [at(t.blockStatement(body.slice(0, end)), body[0]!), ...body.slice(end)]
  })
  unit.body = unit.body.filter((node) => !hooks.includes(node))
  unit.body.splice(t.isReturnStatement(unit.body.at(-1)) ? -1 : unit.body.length, 0, ...steps)
  return true
}

/** `init()`, called once and only by setup, is its statements: each may then be part of a first value. */
export function inlineSetupCalls(unit: Unit, tree: Tree): boolean {
  const calls = unit.body.filter((node) => {
    const call = expressionOf(node)
    const name = isCall(call) && call.arguments.length === 0 ? variableOf(call.callee) : undefined
    const helper = tree.functionOf(name)
    if (
      !helper ||
      helper.async ||
      helper.params.length > 0 ||
      tree.uses(name).length > 1 ||
      !unit.owns(name, tree)
    )
      return false
    return (
      t.isBlockStatement(helper.body) &&
      helper.body.body.every((next) => t.isAssignmentExpression(expressionOf(next)))
    )
  })
  for (const node of calls) {
    const helper = tree.functionOf(variableOf((expressionOf(node) as Call).callee))!
    tree.replace(t.isFunctionDeclaration(helper) ? helper : tree.statementAround(helper)!, [])
    tree.replace(node, bodyOf(helper))
  }
  return calls.length > 0
}

/** Tells parents and stores which of their values this component starts from. */
export function noteStartingReads(unit: Unit, tree: Tree): void {
  for (const node of unit.body) {
    const { id, init } = declaratorOf(node) ?? {}
    const start = vueCall(expressionOf(node))?.includes('Mount')
      ? (expressionOf(node) as Call).arguments[0]
      : undefined
    const isKept =
      init && !t.isFunction(init) && variableOf(id)?.role !== 'derived' && !isHookCall(init)
    const isStep =
      !t.isDeclaration(node) && !t.isReturnStatement(node) && !vueCall(expressionOf(node))
    const root = isKept ? init : isStep ? node : (tree.functionOf(variableOf(start)) ?? start)
    for (const variable of root ? rootsRead(root, tree) : []) {
      variable.askParents?.('captured')
      variable.onReadAtStart?.()
    }
  }
}

/** The root component's setup runs once for the whole app, as a module's top level does. */
export function runAtLoad(node: t.Statement, unit: Unit, tree: Tree): boolean {
  const call = expressionOf(node)
  const outside = isCall(call) ? variableOf(call.callee)?.foreign?.outside : undefined
  const { source } = unit
  if (!outside || source.path !== `${source.project.home}App.vue`) return false
  const { arguments: args } = call as Call
  if (args.flatMap(variablesIn).some((variable) => unit.owns(variable, tree))) return false
  unit.hoist(inherit(statement`${outside(args)}`, node))
  source.explain(
    node,
    'This runs once, as the app loads, so that every component starts from its result as it did in Vue.',
    'setup-runs-once',
  )
  return true
}

const SETS_UP_PACKAGE = /^(register\w*|add(Default)?(Locale)?|extend|use)$/

/** `Chart.register(…)` and its like must be done before the first render, and need doing only once. */
export function setUpPackageAtLoad(node: t.Statement, unit: Unit, tree: Tree): boolean {
  const method = methodCall(expressionOf(node))
  const from = variableOf(method?.object)?.imported?.source
  if (!method || !from || !/^@?[a-z]/.test(from) || !SETS_UP_PACKAGE.test(method.name)) return false
  if (method.args.flatMap(variablesIn).some((variable) => unit.owns(variable, tree))) return false
  unit.hoist(node)
  unit.source.explain(
    node,
    'A package is set up once, so this stands outside the component.',
    'setup-runs-once',
  )
  return true
}

export function checkChildrenStart(
  node: t.Statement,
  watchersAfter: t.Statement[],
  changes: Variable[],
  unit: Unit,
  tree: Tree,
): void {
  const { source } = unit
  const isCaptured = (variable: Variable) =>
    tree.uses(variable).some((read) => isMarked(read, 'captured'))
  const below = source.project.importedFrom(source.path)
  const waiting = reach(node, tree, 'now')
    .filter((next) => !isAfterReply(next, tree))
    .flatMap((next) => variableOf(next)?.foreign?.awaitedBy?.() ?? [])
    .find((path) => below.has(path))
  const isSetAtOnce = (variable: Variable) =>
    tree
      .uses(variable)
      .some(
        (use) =>
          isChanged(use, tree) &&
          !isAfterReply(changeOf(use, tree)!, tree) &&
          reach(node, tree, 'now').includes(use),
      )
  const laterWatchers = watchersAfter.filter((next) => vueCall(expressionOf(next)) === 'watch')
  const heard = changes.find(
    (variable) =>
      isSetAtOnce(variable) &&
      laterWatchers.some((next) =>
        rootsRead((expressionOf(next) as Call).arguments[0]!, tree).has(variable),
      ),
  )
  if (heard)
    source.manual(
      node,
      `In Vue this changes \`${heard.name}\` before it is watched. In React it runs later, so the watcher hears of it.`,
      'setup-runs-once',
    )
  const captured = changes.find((variable) => isCaptured(variable) && isSetAtOnce(variable))
  if (waiting || captured)
    source.manual(
      node,
      `In React this runs after ${waiting ? `\`${stemOf(waiting)}\`` : 'a child'} has taken its first values, so that misses the change: make it before this component renders.`,
      'setup-runs-once',
    )
}
