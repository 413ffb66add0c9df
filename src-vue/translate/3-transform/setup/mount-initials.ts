// Before: onMounted(() => { theme = localStorage.getItem('theme') }), or a load that starts with `loading = true`.
// After: that is the state's first value, and the effect keeps only the rest.
import * as t from '@babel/types'
import type { Effect, Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { rootsRead } from '../../2-analyse/footprint'
import { surveyOf } from '../../2-analyse/survey'
import { bodyOf } from '../../syntax/code'
import { globalName, isCall, mentions, rootOf, type Call } from '../../syntax/nodes'
import { isPure, mutationAt } from '../../syntax/purity'
import { expressionOf, variablesOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { isMarked, use, variableOf, type Variable } from '../../syntax/variable'
import { at, contains, findAll } from '../../syntax/walk'
import { asArrow, statementsOf } from '../effects/callbacks'
import { isSaving } from '../effects/harmless'
import { remembers } from '../template/reuse'
import { foldIntoInitial } from './initials'

/** Nothing could tell that the value was there from the start. */
function canStartWith(variable: Variable, unit: Unit, tree: Tree): boolean {
  const onlySaves = ({ callback }: Effect) =>
    isPure(callback, tree, (node) => isSaving(node, unit) || undefined)
  const isNoticed = (node: t.Node) => {
    const effect = unit.effects.find(({ call }) => tree.isInside(node, call))
    return effect
      ? !onlySaves(effect) && (isMarked(node, 'watched') || effect.isImmediate)
      : isMarked(node, 'watched') || isMarked(node, 'captured')
  }
  const followers = tree
    .variables()
    .filter(
      (other) =>
        other === variable ||
        (other.role === 'derived' && rootsRead(use(other), tree).has(variable)),
    )
  return variable.role === 'state' && !followers.some((other) => tree.uses(other).some(isNoticed))
}

/** No child and no watcher could change a value between the first render and the mount hook. */
const runsFirst = (unit: Unit): boolean =>
  !unit.effects.some(({ isImmediate }) => isImmediate) &&
  unit.source.path.endsWith('.vue') &&
  !contains(
    unit.block,
    (node) =>
      (t.isJSXOpeningElement(node) && variableOf(node.name) && remembers(node)) ||
      variableOf(node)?.name === 'children',
  )

const readsStorage = (node: t.Node) =>
  (isCall(node) && /Storage\.getItem$/.test(globalName(node.callee) ?? '')) || undefined

/** Folds the shortest run of opening statements that only prepares one variable. */
function foldOpening(body: t.Statement[], place: t.Statement, unit: Unit, tree: Tree): boolean {
  for (let length = 1; length <= body.length; length++) {
    const [opening, rest] = [body.slice(0, length), body.slice(length)]
    const nodes = opening.flatMap((node) => findAll(node, () => true))
    const isOwnWrite = (node: t.Node) =>
      variableOf(rootOf(mutationAt(node)?.target ?? unit.node))?.role === 'state' || undefined
    const usesPage = (node: t.Node) =>
      variableOf(node)?.role === 'element' || /^(document|window)$/.test(globalName(node) ?? '')
    if (nodes.some((node) => usesPage(node) || t.isReturnStatement(node))) return false
    if (
      !opening.every((node) => isPure(node, tree, (next) => readsStorage(next) ?? isOwnWrite(next)))
    )
      return false
    const written = nodes
      .filter(isOwnWrite)
      .map((node) => variableOf(rootOf(mutationAt(node)!.target))!)
    const isUsedLater = opening
      .flatMap(variablesOf)
      .some((local) => rest.some((node) => mentions(node, local)))
    if (written.length === 0 || isUsedLater) continue
    const readsOthers = nodes.some((node) => {
      const variable = variableOf(node)
      return variable?.role && !written.includes(variable) && !variable.isProp && !runsFirst(unit)
    })
    if (readsOthers || !written.every((variable) => canStartWith(variable, unit, tree)))
      return false
    if (
      !foldIntoInitial(
        length === 1 ? opening[0]! : at(t.blockStatement(opening), opening[0]!),
        place,
        unit,
        tree,
      )
    )
      return false
    body.splice(0, length)
    return true
  }
  return false
}

/** The statements that run first at mount: the hook's own, or those of a function that only it calls. */
function openingOf(start: t.Function, tree: Tree): t.Statement[] {
  const body = bodyOf(start)
  const first = expressionOf(body[0])
  const call = t.isAwaitExpression(first) ? first.argument : first
  const name = isCall(call) && call.arguments.length === 0 ? variableOf(call.callee) : undefined
  const helper = tree.functionOf(name)
  if (helper && helper.params.length === 0 && tree.uses(name).length === 1)
    return openingOf(helper, tree)
  return t.isTryStatement(body[0]) &&
    t.isLiteral((expressionOf(body[0].block.body[0]) as t.AssignmentExpression | undefined)?.right)
    ? body[0].block.body
    : body
}

export function foldMountIntoInitials(unit: Unit): void {
  const named = (name: string) => unit.body.find((node) => vueCall(expressionOf(node)) === name)
  const node = named('onBeforeMount') ?? named('onMounted')
  const call = expressionOf(node) as t.CallExpression | undefined
  if (!node || !call?.arguments[0]) return
  const start = (call.arguments[0] = asArrow(call.arguments[0], surveyOf(unit).tree))
  for (let isFolded = true; isFolded;) {
    const { tree } = surveyOf(unit)
    const opening = openingOf(start, tree)
    isFolded = foldOpening(opening, node, unit, tree)
    const helper =
      isFolded && opening.length === 0 && opening !== statementsOf(start)
        ? tree.functionOf(variableOf((expressionOf(statementsOf(start)[0]) as Call).callee))
        : undefined
    if (helper && bodyOf(helper) === opening) {
      tree.replace(t.isFunctionDeclaration(helper) ? helper : tree.statementAround(helper)!, [])
      statementsOf(start).shift()
    }
  }
  if (statementsOf(start).length === 0) unit.body = unit.body.filter((next) => next !== node)
}
