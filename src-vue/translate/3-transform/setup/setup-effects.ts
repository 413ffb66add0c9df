import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall, vueFunction } from '../../1-read/vue-names'
import { overlap, rootsRead } from '../../2-analyse/footprint'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { arrow, statement } from '../../syntax/code'
import {
  bare,
  globalName,
  isCall,
  isHookCall,
  isNullish,
  optionOf,
  type Call,
} from '../../syntax/nodes'
import { declaratorOf, expressionOf, stepsOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { variableOf, type Variable } from '../../syntax/variable'
import { at, containsOwn, inherit } from '../../syntax/walk'
import { foldIntoInitial, ownWrites, STARTS_SOMETHING } from './initials'
import {
  checkChildrenStart,
  inlineBeforeMount,
  inlineSetupCalls,
  noteStartingReads,
  runAtLoad,
  setUpPackageAtLoad,
} from './start-order'

const awaits = (node: t.Node): boolean => containsOwn(node, t.isAwaitExpression)

const runsAtOnce = (watcher: Call): boolean =>
  vueCall(watcher) !== 'watch' || optionOf(watcher.arguments[2], 'immediate') !== undefined

function isSideEffect(node: t.Statement): boolean {
  if (t.isDeclaration(node) || t.isReturnStatement(node)) return false
  return !containsOwn(
    node,
    (next) =>
      t.isReturnStatement(next) || isHookCall(next) || (vueCall(next) ?? 'nextTick') !== 'nextTick',
  )
}

/** Effects run after the first render, which Vue's setup does not wait for. */
export function checkFirstRender(node: t.Node, unit: Unit, tree: Tree): void {
  const nodes = reach(node, tree, 'now')
  const pause = nodes.findIndex((next) => t.isAwaitExpression(next))
  const assignments = (pause < 0 ? nodes : nodes.slice(0, pause)).filter(
    (next) => t.isAssignmentExpression(next) && !isNullish(next.right) && !awaits(next),
  )
  for (const variable of ownWrites(assignments, unit, tree)) {
    if (variable.role !== 'state' || !isNullish(tree.declarator(variable)?.init)) continue
    const reads = tree.uses(variable).filter((read) => tree.isInside(read, unit.body.at(-1)!))
    if (reads.length > 0 && reads.every((read) => t.isMemberExpression(tree.parent(read))))
      unit.source.manual(
        node,
        `In React this runs after the first render, when \`${variable.name}\` is still empty: give it a first value, or check for it.`,
        'setup-runs-once',
      )
  }
}

/** Setup's own statements run once, so they cannot stay in a function that runs at every render. */
export function moveSetupEffects(unit: Unit): void {
  let { tree } = surveyOf(unit)
  if (inlineBeforeMount(unit, tree)) tree = surveyOf(unit).tree
  if (inlineSetupCalls(unit, tree)) tree = surveyOf(unit).tree
  noteStartingReads(unit, tree)
  const moved: t.Statement[] = []
  const written = new Set<Variable>()
  const watched = new Set<Variable>()
  let isPastImmediate = false
  const isHeard = (node: t.Node) =>
    isPastImmediate || overlap(ownWrites(reach(node, tree, 'ever'), unit, tree), watched)

  for (const node of [...unit.body]) {
    const declarator = declaratorOf(node)
    const init = bare(declarator?.init)
    const variable = variableOf(declarator?.id)
    if (awaits(node) && !isSideEffect(node)) {
      unit.node.async = true
      unit.source.manual(
        node,
        'A React component cannot await: load this in an effect, or pass a promise to `use` under `Suspense`.',
        'suspense-and-errors',
        'Suspense',
      )
    } else if (
      variable &&
      !variable.role &&
      (isCall(init) || t.isNewExpression(init)) &&
      STARTS_SOMETHING.test(globalName(init.callee) ?? '')
    ) {
      moved.push(at(statement`${variable} = ${declarator!.init!}`, node))
      if (unit.source.isTyped)
        variable.annotation = t.isNewExpression(init)
          ? t.tsTypeReference(t.identifier(globalName(init.callee)!))
          : undefined
      declarator!.init = null
      Object.assign(node, { kind: 'let' })
    } else if (isSideEffect(node)) {
      const isFolded: boolean =
        setUpPackageAtLoad(node, unit, tree) ||
        (written.size === 0 && !isHeard(node) && foldIntoInitial(node, node, unit, tree)) ||
        (moved.length === 0 && runAtLoad(node, unit, tree))
      const rest = unit.body.slice(unit.body.indexOf(node) + 1)
      unit.body = unit.body.filter((next) => next !== node)
      if (isFolded) {
        tree = surveyOf(unit).tree
        continue
      }
      if (awaits(node))
        unit.source.manual(
          node,
          'Vue waits for this before it renders, and React does not: show something while it loads.',
          'suspense-and-errors',
          'Suspense',
        )
      checkFirstRender(node, unit, tree)
      const changes = ownWrites(reach(node, tree, 'now'), unit, tree)
      for (const changed of changes) written.add(changed)
      checkChildrenStart(node, rest, changes, unit, tree)
      moved.push(node)
    } else if (
      init &&
      !t.isFunction(init) &&
      variable?.role !== 'derived' &&
      reach(init, tree, 'now').some((next) => written.has(variableOf(next)!))
    ) {
      unit.source.manual(
        node,
        'This reads a value that an earlier statement changes, but in React that statement runs later, in an effect.',
        'setup-runs-once',
      )
    } else if (
      !t.isDeclaration(node) &&
      !t.isReturnStatement(node) &&
      !t.isExpressionStatement(node)
    ) {
      unit.source.manual(
        node,
        'Vue runs this once, but React runs it at every render, and hooks cannot be called under a condition.',
        'composables',
      )
    }
    if (/^watch/.test(vueCall(init ?? expressionOf(node)) ?? '')) {
      const used = reach(node, tree, 'ever').flatMap((next) =>
        variableOf(next) ? [variableOf(next)!, ...rootsRead(next, tree)] : [],
      )
      used.forEach((next) => watched.add(next))
      if (runsAtOnce((init ?? expressionOf(node)) as Call)) isPastImmediate = true
    }
  }

  const [first] = moved
  if (!first) return
  const steps = moved.flatMap(stepsOf)
  const callback = Object.assign(arrow([], steps), { async: moved.some(awaits) })
  const hook = inherit(statement`${vueFunction('onBeforeMount')}(${callback})`, first)
  const end = unit.body.findIndex(
    (node) => t.isReturnStatement(node) || vueCall(expressionOf(node)) === 'onBeforeMount',
  )
  unit.body.splice(end < 0 ? unit.body.length : end, 0, hook)
  unit.source.explain(
    first,
    'Setup runs once but a component runs at every render, so this side effect moves into an effect.',
    'setup-runs-once',
  )
}
