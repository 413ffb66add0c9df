import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { reach, runsHere } from '../../2-analyse/reach'
import { expression, statement, substitute } from '../../syntax/code'
import { globalName, isCall, mentions, rootOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, variableOf, type Variable } from '../../syntax/variable'
import { contains, containsOwn, findAll } from '../../syntax/walk'

export function ownWrites(nodes: t.Node[], unit: Unit, tree: Tree): Variable[] {
  const roots = nodes.flatMap((node) => {
    const mutation = mutationAt(node)
    return (mutation && variableOf(rootOf(mutation.target))) ?? []
  })
  return [...new Set(roots)].filter((variable) => unit.owns(variable, tree))
}

/** A statement that only prepares one variable becomes part of its first value. `place` is where it stands in setup. */
export function foldIntoInitial(
  node: t.Statement,
  place: t.Statement,
  unit: Unit,
  tree: Tree,
): boolean {
  const nodes = reach(node, tree, 'ever')
  const [variable, other] = ownWrites(nodes, unit, tree)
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
    unit.body.indexOf(place),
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
    declarator.init = expression`(() => { ${start}; ${[substitute(node, variable, draft)].flatMap((next) => (t.isBlockStatement(next) ? next.body : next))}; return ${draft} })()`
  }
  unit.source.explain(
    node,
    `This runs once, as part of the first value of \`${variable.name}\`.`,
    'setup-runs-once',
  )
  return true
}

export const STARTS_SOMETHING =
  /^(setTimeout|setInterval|requestAnimationFrame|WebSocket|EventSource|Worker|BroadcastChannel|fetch)$/
