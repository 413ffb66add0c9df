import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { reach } from '../../2-analyse/reach'
import { surveyOf, type Survey } from '../../2-analyse/survey'
import { isChanged } from '../../2-analyse/writes'
import { expression, statement } from '../../syntax/code'
import {
  annotationOf,
  bare,
  declaredBy,
  globalName,
  isCall,
  isHookCall,
  isMember,
  isSame,
  rootOf,
  textOf,
  variablesIn,
} from '../../syntax/nodes'
import { isPure, mutationAt, objectsSwapped } from '../../syntax/purity'
import { declaratorOf, variablesOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { may, seems } from '../../syntax/type'
import { isMarked, isReactive, variableOf, type Variable } from '../../syntax/variable'
import { contains, containsOwn, inherit, walk } from '../../syntax/walk'
import { countAhead, countersOfSetup } from './counters'

function changedIn(root: t.Node): Set<Variable | undefined> {
  const changed = new Set<Variable | undefined>()
  walk(root, (node) => {
    const target = mutationAt(node)?.target
    const targets = t.isPattern(target) ? declaredBy(target) : target ? [rootOf(target)] : []
    for (const next of targets) changed.add(variableOf(next))
  })
  return changed
}

/** For `isPure`: what the browser says may differ from one mount to the next. */
export const readsBrowser = (node: t.Node): false | undefined =>
  /^(window|document|location|navigator|history|(local|session)Storage|inner(Width|Height))\b/.test(
    globalName(node) ?? '',
  )
    ? false
    : undefined

/** `defineAsyncComponent(() => import('./Chart.vue'))`, or the author's own wrapper of it. */
const isLazyComponent = (node: t.Node): boolean =>
  isCall(node) &&
  contains(
    node,
    (next) =>
      isCall(next) && t.isImport(next.callee) && textOf(next.arguments[0])?.endsWith('.vue'),
  )

/** Moves out of the function whatever needs nothing from it. */
function hoistConstants(unit: Unit, tree: Tree, counters: Set<Variable>): void {
  const generics = t.isTSTypeParameterDeclaration(unit.node.typeParameters)
    ? unit.node.typeParameters.params.map(({ name }) => name)
    : []

  // What it is given may be state, whose changes can only be rewritten inside the function.
  const changesParameter = (node: t.Node) => {
    const mutation = mutationAt(node)
    const routine = tree.lineage(node).findLast((next) => t.isFunction(next) && next !== unit.node)
    if (!mutation || !routine || (t.isIdentifier(mutation.target) && !mutation.isMethod))
      return false
    const variable = variableOf(rootOf(objectsSwapped(node)[0] ?? mutation.target))
    const init = bare(tree.declarator(variable)?.init)
    return (
      !t.isObjectExpression(init) &&
      !t.isArrayExpression(init) &&
      !t.isNewExpression(init) &&
      tree.isInside(tree.declaration(variable) ?? tree.root, routine)
    )
  }
  const candidates = new Set(
    unit.body.filter((node) => {
      const variables = variablesOf(node)
      if (!t.isDeclaration(node) || variables.some(({ role, foreign }) => role || foreign))
        return false
      if (contains(node, (next) => t.isIdentifier(next) && generics.includes(next.name)))
        return false
      if (contains(node, (next) => changesParameter(next) || vueCall(next) === 'nextTick'))
        return false
      const init = bare(declaratorOf(node)?.init)
      return (
        !init ||
        t.isFunction(init) ||
        counters.has(variables[0]!) ||
        isLazyComponent(init) ||
        isPure(init, tree, readsBrowser)
      )
    }),
  )
  const needs = new Map(
    [...candidates].map((node) => [
      node,
      variablesIn(node).filter((variable) => unit.owns(variable, tree)),
    ]),
  )
  for (let size = -1; size !== candidates.size;) {
    size = candidates.size
    const free = new Set([...candidates].flatMap(variablesOf))
    for (const node of candidates)
      if (!needs.get(node)!.every((variable) => free.has(variable))) candidates.delete(node)
  }
  unit.body = unit.body.filter((node) => !candidates.has(node))
  unit.hoist(...candidates)
}

export function lazyInitial(init: t.Expression): t.Expression {
  const isWrapped =
    isCall(init) && init.arguments.length === 0 && t.isArrowFunctionExpression(init.callee)
  if (isWrapped) return init.callee as t.Expression
  const isCheap =
    !t.isFunction(init) && !contains(init, (node) => isCall(node) || t.isNewExpression(node))
  return isCheap || containsOwn(init, t.isAwaitExpression) ? init : expression`() => ${init}`
}

/** A plain value that the template shows, such as a `let` under `v-model`, can only work as state. */
function showsAsState(variable: Variable, unit: Unit, { tree, types }: Survey): boolean {
  const last = unit.body.at(-1)!
  const rendered = new Set(
    t.isReturnStatement(last) && contains(last, t.isJSX) ? reach(last, tree, 'now') : [],
  )
  const shown = tree.uses(variable).filter((node) => rendered.has(node))
  if (
    shown.length === 0 ||
    shown.some((node) => isChanged(node, tree)) ||
    may(types.ofVariable(variable), 'object', 'array', 'instance', 'function')
  )
    return false
  unit.source.manual(
    shown[0]!,
    `\`${variable.name}\` was not reactive, so Vue showed a change only when something else changed. It is state now, and shows at once.`,
    'setup-runs-once',
  )
  return true
}

/** Setup's plain variables last as long as the component does. */
export function keepPlainVariables(unit: Unit): void {
  const { tree, types } = surveyOf(unit)
  countAhead(unit, tree)
  const counters = countersOfSetup(unit, tree)
  const changed = changedIn(unit.block)
  const isPlain = (variable: Variable) => !variable.role && !variable.foreign && !variable.stability
  const isMade = (node: t.Statement) =>
    containsOwn(declaratorOf(node)?.init ?? t.nullLiteral(), isHookCall) ||
    vueCall(declaratorOf(node)?.init)

  for (const node of unit.body) {
    const id = declaratorOf(node)?.id
    const variable = variableOf(id)
    const held = variableOf(declaratorOf(node)?.init)
    // `ref(shared)` of another's object is one more name for it, and no copy.
    const isReassigned = () =>
      tree.uses(variable).some((use) => t.isAssignmentExpression(tree.parent(use)))
    if (
      variable?.role === 'state' &&
      held?.foreign &&
      seems(types.ofVariable(held), 'object', 'array') &&
      !isReassigned()
    )
      variable.role = 'derived'
    if (!variable || !isPlain(variable) || counters.has(variable) || isMade(node)) continue
    const init = bare(declaratorOf(node)!.init)
    const isAlias =
      (isMember(init) || t.isIdentifier(init)) &&
      isReactive(variableOf(rootOf(init))) &&
      t.isVariableDeclaration(node, { kind: 'const' })
    const isReplaced = (next: t.Node) =>
      t.isAssignmentExpression(next) &&
      init &&
      [init, rootOf(init)].some((part) => isSame(next.left, part))
    // Another name for part of a proxy follows its changes.
    if (isAlias && seems(types.of(init), 'object', 'array') && !contains(unit.block, isReplaced))
      variable.role = 'derived'
    if (!changed.has(variable) || isAlias) continue
    const role = showsAsState(variable, unit, { tree, types }) ? 'state' : 'box'
    Object.assign(variable, { role, annotation: variable.annotation ?? annotationOf(id) })
    if (role === 'state') declaratorOf(node)!.init ??= expression`undefined`
  }
  hoistConstants(unit, tree, counters)

  unit.body = unit.body.map((node) => {
    const { id, init } = declaratorOf(node) ?? {}
    if (
      !id ||
      !init ||
      t.isFunction(bare(init)) ||
      isMade(node) ||
      !variablesOf(node).every(isPlain)
    )
      return node
    if (containsOwn(init, t.isAwaitExpression) && unit.node.async) return node
    const readsChanging = reach(init, tree, 'now').some(
      (next) => variableOf(next)?.role && !isMarked(next, 'bareRef'),
    )
    if (!readsChanging && contains(init, t.isFunction) && isPure(init, tree) && !isCall(bare(init)))
      return node
    if (
      !readsChanging &&
      (isMember(bare(init)) || t.isIdentifier(bare(init))) &&
      unit.owns(variableOf(rootOf(init)), tree)
    )
      return node

    const variable = variableOf(id)
    if (!variable) {
      for (const part of variablesOf(node)) part.stability = 'constant'
      return inherit(
        statement`const [${id}] = ${unit.source.react('useState')}(${lazyInitial(init)})`,
        node,
      )
    }
    Object.assign(variable, { role: 'state', stability: 'constant', annotation: annotationOf(id) })
    unit.source.explain(
      node,
      `\`${variable.name}\` is worked out once, as in setup, and state keeps it.`,
      'setup-runs-once',
    )
    return node
  })
}
