import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall, vueFunction } from '../../1-read/vue-names'
import { reach, runsHere } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { arrow, expression, statement, substitute } from '../../syntax/code'
import {
  bare,
  globalName,
  isCall,
  isHookCall,
  isNullish,
  mentions,
  rootOf,
} from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, variableOf, type Variable } from '../../syntax/variable'
import { at, contains, containsOwn, findAll, inherit } from '../../syntax/walk'

const STARTS_SOMETHING =
  /^(setTimeout|setInterval|requestAnimationFrame|WebSocket|EventSource|Worker|BroadcastChannel|fetch)$/

const awaits = (node: t.Node): boolean => containsOwn(node, t.isAwaitExpression)

function isSideEffect(node: t.Statement): boolean {
  if (t.isDeclaration(node) || t.isReturnStatement(node)) return false
  return !containsOwn(
    node,
    (next) =>
      t.isReturnStatement(next) || isHookCall(next) || (vueCall(next) ?? 'nextTick') !== 'nextTick',
  )
}

function writtenBy(nodes: t.Node[], unit: Unit, tree: Tree): Variable[] {
  const roots = nodes.flatMap((node) => {
    const mutation = mutationAt(node)
    return (mutation && variableOf(rootOf(mutation.target))) ?? []
  })
  return [...new Set(roots)].filter((variable) => unit.owns(variable, tree))
}

/** A statement that only prepares one variable becomes part of that variable's first value. */
function foldIntoInitial(node: t.Statement, unit: Unit, tree: Tree): boolean {
  const nodes = reach(node, tree, 'ever')
  const [variable, other] = writtenBy(nodes, unit, tree)
  const declarator = tree.declarator(variable)
  if (!variable || other || !declarator || (variable.role ?? 'state') !== 'state') return false
  const own = new Set(findAll(node, () => true))
  const isObstacle = (next: t.Node) =>
    t.isAwaitExpression(next) ||
    (own.has(next) ? t.isFunction(next) && !runsHere(next, tree) : variableOf(next) === variable) ||
    (isCall(next) &&
      (variableOf(next.callee)?.role ||
        variableOf(next.callee)?.foreign ||
        STARTS_SOMETHING.test(globalName(next.callee) ?? '')))
  const between = unit.body.slice(
    unit.body.indexOf(tree.parent(declarator) as t.Statement) + 1,
    unit.body.indexOf(node),
  )
  const readsEarly = (next: t.Statement) =>
    variableOf(declaratorOf(next)?.id)?.role !== 'derived' &&
    containsOwn(next, (id) => variableOf(id) === variable)
  if (nodes.some(isObstacle) || between.some(readsEarly)) return false

  const assignment = expressionOf(node)
  if (
    t.isAssignmentExpression(assignment, { operator: '=' }) &&
    t.isIdentifier(assignment.left) &&
    !mentions(assignment.right, variable)
  ) {
    declarator.init = assignment.right
  } else {
    const draft = invent('initial')
    const isReassigned = contains(
      node,
      (next) =>
        variableOf(mutationAt(next)?.isMethod ? undefined : mutationAt(next)?.target) === variable,
    )
    const start =
      statement`let ${draft} = ${declarator.init ?? expression`undefined`}` as t.VariableDeclaration
    if (!isReassigned) start.kind = 'const'
    const type = variable.annotation
      ? t.tsTypeAnnotation(variable.annotation)
      : (declarator.id as t.Identifier).typeAnnotation
    ;(start.declarations[0]!.id as t.Identifier).typeAnnotation = type
    declarator.init = expression`(() => { ${start}; ${substitute(node, variable, draft)}; return ${draft} })()`
  }
  unit.source.explain(
    node,
    `This runs once, as part of the first value of \`${variable.name}\`.`,
    'setup-runs-once',
  )
  return true
}

/** Effects run after the first render, which Vue's setup does not wait for. */
export function checkFirstRender(node: t.Node, unit: Unit, tree: Tree): void {
  const nodes = reach(node, tree, 'now')
  const pause = nodes.findIndex((next) => t.isAwaitExpression(next))
  const assignments = (pause < 0 ? nodes : nodes.slice(0, pause)).filter(
    (next) => t.isAssignmentExpression(next) && !isNullish(next.right) && !awaits(next),
  )
  for (const variable of writtenBy(assignments, unit, tree)) {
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
  const moved: t.Statement[] = []
  const written = new Set<Variable>()
  let canFold = true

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
      const isFolded: boolean = canFold && foldIntoInitial(node, unit, tree)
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
      for (const changed of writtenBy(reach(node, tree, 'now'), unit, tree)) written.add(changed)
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
    if (written.size > 0 || /^watch/.test(vueCall(expressionOf(node)) ?? '')) canFold = false
  }

  const [first] = moved
  if (!first) return
  const callback = Object.assign(arrow([], moved), { async: moved.some(awaits) })
  const hook = inherit(statement`${vueFunction('onBeforeMount')}(${callback})`, first)
  unit.body.splice(t.isReturnStatement(unit.body.at(-1)) ? -1 : unit.body.length, 0, hook)
  unit.source.explain(
    first,
    'Setup runs once but a component runs at every render, so this side effect moves into an effect.',
    'setup-runs-once',
  )
}
