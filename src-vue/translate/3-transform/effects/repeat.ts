// StrictMode mounts, unmounts and mounts again. What Vue does once must still show only once.
import * as t from '@babel/types'
import type { Effect, Unit } from '../../1-read/unit'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { expression, statement, statements } from '../../syntax/code'
import { globalName, isCall, mentions, methodCall, rootOf } from '../../syntax/nodes'
import { isPure, mutationAt } from '../../syntax/purity'
import { declaratorOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, isReactive, mark, variableOf } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { cleanupOf, statementsOf } from './callbacks'

const HARMLESS_GLOBALS =
  /^(console\.\w+|(local|session)Storage\.\w+|document\.(get|query)\w+|clear(Timeout|Interval)|cancelAnimationFrame|scrollTo|getComputedStyle|matchMedia|Date(\.now)?)$/
const HARMLESS_METHODS =
  /^(focus|blur|select|scroll\w*|get[A-Z]\w*|query\w+|(set|remove)(Attribute|Property)|add|remove|json|text|then|catch|finally)$/
const SUBSCRIBES =
  /^(set(Timeout|Interval)|requestAnimationFrame|add(Event)?Listener|observe|subscribe|on)$/

const calleeName = (node: t.Node): string =>
  isCall(node) ? (methodCall(node)?.name ?? globalName(node.callee) ?? '') : ''

/** It tells another component, hook or store. */
function tellsOthers(node: t.Node): boolean {
  const callee = isCall(node) ? variableOf(node.callee) : undefined
  return (
    callee?.role === 'input' ||
    callee?.foreign !== undefined ||
    (t.isAssignmentExpression(node) && variableOf(node.left)?.role === 'input')
  )
}

/** Doing it twice leaves a different value. */
function accumulates(node: t.Node, unit: Unit, tree: Tree): boolean {
  const mutation = mutationAt(node)
  const variable = mutation && variableOf(rootOf(mutation.target))
  if (!variable || variable.role === 'element') return tellsOthers(node)
  const id = tree.declaration(variable)
  if (!unit.owns(variable, tree) && id && tree.isInside(id, unit.node)) return false
  return (
    !t.isAssignmentExpression(node, { operator: '=' }) ||
    mentions(node.right, variable) ||
    tellsOthers(node)
  )
}

function isUnknown(node: t.Node, tree: Tree): boolean {
  if (!isCall(node) && !t.isNewExpression(node)) return false
  if (
    HARMLESS_GLOBALS.test(globalName(node.callee) ?? '') ||
    tree.functionOf(variableOf(node.callee))
  )
    return false
  const method = methodCall(node)
  if (method && HARMLESS_METHODS.test(method.name) && !variableOf(rootOf(method.object))?.imported)
    return false
  return !isPure(node, tree, (next) => (next === node ? undefined : true))
}

const setsState = (node: t.Node): boolean =>
  t.isAssignmentExpression(node) && isReactive(variableOf(node.left))

function guardMount({ callback }: Effect, unit: Unit, tree: Tree): void {
  const { source } = unit
  const body = statementsOf(callback)
  const cleanup = cleanupOf(callback)
  const running = body.filter(
    (node) =>
      !t.isFunctionDeclaration(node) &&
      !t.isFunction(declaratorOf(node)?.init) &&
      !t.isReturnStatement(node),
  )
  const subscribes = (node: t.Node) =>
    reach(node, tree, 'now').some(
      (next) => SUBSCRIBES.test(calleeName(next)) || t.isNewExpression(next),
    )
  const showsTwice = (node: t.Node) =>
    reach(node, tree, cleanup && subscribes(node) ? 'now' : 'ever').some(
      (next) => accumulates(next, unit, tree) || (!cleanup && isUnknown(next, tree)),
    )
  const once = running.filter(
    (node) => showsTwice(node) || (!cleanup && reach(node, tree, 'now').some(setsState)),
  )

  if (
    cleanup &&
    reach(cleanup, tree, 'now').some(
      (node) => accumulates(node, unit, tree) && !mutationAt(node)?.isMethod,
    )
  )
    source.manual(
      cleanup,
      'In development StrictMode also runs this cleanup once just after mounting, and that would show.',
      'lifecycle',
      'onUnmounted',
    )
  if (once.length === 0) return

  const flag = invent('hasMounted', { role: 'box' })
  const declareFlag = () =>
    unit.body.splice(
      unit.body.findIndex((node) => tree.isInside(callback, node)),
      0,
      at(statement`let ${flag} = false`, callback),
    )
  if (!cleanup) {
    declareFlag()
    body.unshift(
      ...statements`if (${flag}) return; ${flag} = true`.map((node) => mark(node, 'guard')),
    )
  } else {
    const block = body.slice(body.indexOf(once[0]!), body.indexOf(once.at(-1)!) + 1)
    if (block.some((node) => subscribes(node) || t.isVariableDeclaration(node))) {
      const outside = once.filter((node) => subscribes(node) || t.isVariableDeclaration(node))
      if (outside.length > 0)
        return source.manual(
          outside[0]!,
          'In development StrictMode runs this twice, and the second run would show.',
          'lifecycle',
          'onMounted',
        )
      for (const node of once)
        body[body.indexOf(node)] = at(statement`if (${expression`!${flag}`}) ${node}`, node)
      body.splice(-1, 0, statement`${flag} = true`)
    } else {
      body.splice(
        body.indexOf(once[0]!),
        block.length,
        at(statement`if (!${flag}) { ${flag} = true; ${block} }`, once[0]!),
      )
    }
    declareFlag()
  }
  source.explain(
    once[0]!,
    'StrictMode runs effects twice in development, so a ref keeps this to once.',
    'lifecycle',
  )
}

export function guardEffects(unit: Unit): void {
  if (!unit.effects.some(({ kind, isImmediate }) => kind === 'mount' || isImmediate)) return
  const { tree } = surveyOf(unit)
  for (const effect of unit.effects) {
    if (effect.kind === 'mount') guardMount(effect, unit, tree)
    if (effect.kind !== 'watch' || !effect.isImmediate) continue
    const hasCleanup = cleanupOf(effect.callback) !== undefined
    const nodes = reach(effect.callback, tree, hasCleanup ? 'now' : 'ever')
    const repeated = nodes.find((node) => accumulates(node, unit, tree))
    if (repeated && effect.isOverTracked)
      unit.source.manual(
        effect.call,
        'Vue tracks only what the last run read, but this effect runs for every value in its list, and that would show.',
        'watchers',
        'watchEffect',
      )
    if (hasCleanup && repeated)
      unit.source.manual(
        repeated,
        'In development StrictMode runs this twice at first, and the second run would show.',
        'lifecycle',
        'watch',
      )
    effect.needsGuard =
      !hasCleanup &&
      nodes.some((node) => node === repeated || isUnknown(node, tree) || setsState(node))
  }
}
