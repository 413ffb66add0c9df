// Before: const name = ref(''); if (user) name.value = user.name
// After: that statement is part of the first value of `name`, so the first render already has it.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { overlap, rootsRead } from '../../2-analyse/footprint'
import { reach, runsHere } from '../../2-analyse/reach'
import { annotate, expression, member, property, statement, substitute } from '../../syntax/code'
import {
  annotationOf,
  bare,
  globalName,
  isCall,
  isMember,
  isNullish,
  rootOf,
} from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { declaratorOf, expressionOf, stepsOf, variablesOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, contains, findAll } from '../../syntax/walk'

export const STARTS_SOMETHING =
  /^(setTimeout|setInterval|requestAnimationFrame|WebSocket|EventSource|Worker|BroadcastChannel|fetch)$/

export function ownWrites(nodes: t.Node[], unit: Unit, tree: Tree): Variable[] {
  const roots = nodes.flatMap((node) => {
    const mutation = mutationAt(node)
    return (mutation && variableOf(rootOf(mutation.target))) ?? []
  })
  return [...new Set(roots)].filter((variable) => unit.owns(variable, tree))
}

function canFold(
  node: t.Statement,
  place: t.Statement,
  variables: Variable[],
  unit: Unit,
  tree: Tree,
): boolean {
  const isPrepared = (next: t.Node) => variables.includes(variableOf(next)!)
  const own = new Set(findAll(node, () => true))
  const isObstacle = (next: t.Node) =>
    t.isAwaitExpression(next) ||
    (own.has(next) ? t.isFunction(next) && !runsHere(next, tree) : isPrepared(next)) ||
    variableOf(next)?.role === 'element' ||
    (isCall(next) &&
      (variableOf(next.callee)?.role ||
        variableOf(next.callee)?.foreign ||
        STARTS_SOMETHING.test(globalName(next.callee) ?? '')))
  const holders = variables.map((variable) => tree.parent(tree.declarator(variable)))

  const readsEarly = (next: t.Statement) => {
    const { id, init } = declaratorOf(next) ?? {}
    const isRead = (part: t.Node) => part !== id && (isPrepared(part) || readsItself(part))
    return (
      variableOf(id)?.role !== 'derived' &&
      reach(init ?? next, tree, 'now').some(isRead) &&
      !t.isFunction(init ?? next)
    )
  }
  // StrictMode works a first value out twice, so it may only change an object of its own.
  const changesShared = (variable: Variable) => {
    const init = bare(tree.declarator(variable)!.init)
    const isInPlace = (next: t.Node) =>
      mutationAt(next) &&
      variableOf(rootOf(mutationAt(next)!.target)) === variable &&
      (mutationAt(next)!.isMethod || isMember(mutationAt(next)!.target))
    return (t.isIdentifier(init) || isMember(init)) && !isNullish(init) && contains(node, isInPlace)
  }
  // A computed of what is being prepared would have to be known before it.
  const readsItself = (next: t.Node) =>
    variableOf(next)?.role === 'derived' && overlap(variables, rootsRead(next, tree))
  return (
    holders.every(Boolean) &&
    !variables.some(changesShared) &&
    variables.every(({ role = 'state' }) => role === 'state') &&
    !reach(node, tree, 'ever').some((next) => isObstacle(next) || readsItself(next)) &&
    !unit.body.slice(0, unit.body.indexOf(place)).some(readsEarly)
  )
}

/** Declares a local in place of the variable, and points the statement at it. */
function draftOf(variable: Variable, draft: Variable, node: t.Statement, tree: Tree): t.Statement {
  const { id, init } = tree.declarator(variable)!
  const isReassigned = contains(
    node,
    (next) => !mutationAt(next)?.isMethod && variableOf(mutationAt(next)?.target) === variable,
  )
  const typed = annotate(use(draft), variable.annotation ?? annotationOf(id))
  substitute(node, variable, draft)
  return Object.assign(statement`let ${typed} = ${init ?? expression`undefined`}`, {
    kind: isReassigned ? 'let' : 'const',
  })
}

function foldOne(node: t.Statement, variable: Variable, tree: Tree): void {
  const declarator = tree.declarator(variable)!
  const steps = stepsOf(node)
  const last = expressionOf(steps.at(-1))
  const isPlainEnd =
    t.isAssignmentExpression(last, { operator: '=' }) &&
    variableOf(last.left) === variable &&
    findAll(node, (next) => variableOf(next) === variable).length === 1
  if (isPlainEnd) {
    declarator.init =
      steps.length === 1
        ? last.right
        : expression`(() => { ${steps.slice(0, -1)}; return ${last.right} })()`
    return
  }
  const draft = invent('initial')
  declarator.init = expression`(() => { ${draftOf(variable, draft, node, tree)}; ${steps}; return ${draft} })()`
}

function foldSeveral(node: t.Statement, variables: Variable[], unit: Unit, tree: Tree): void {
  const initial = invent('initial')
  const drafts = variables.map(({ name }) => ({ name }))
  const starts = variables.map((variable, index) => draftOf(variable, drafts[index]!, node, tree))
  const result = t.objectExpression(drafts.map((draft) => property(draft.name, draft)))
  const first = unit.body.findIndex((next) => variables.includes(variablesOf(next)[0]!))
  unit.body.splice(
    first,
    0,
    at(
      statement`const ${initial} = (() => { ${starts}; ${stepsOf(node)}; return ${result} })()`,
      node,
    ),
  )
  for (const variable of variables) tree.declarator(variable)!.init = member(initial, variable.name)
}

/** `place` is where the statement stands in setup. */
export function foldIntoInitial(
  node: t.Statement,
  place: t.Statement,
  unit: Unit,
  tree: Tree,
): boolean {
  const variables = ownWrites(reach(node, tree, 'ever'), unit, tree)
  if (variables.length === 0 || !canFold(node, place, variables, unit, tree)) return false
  if (variables.length === 1) foldOne(node, variables[0]!, tree)
  else foldSeveral(node, variables, unit, tree)
  unit.source.explain(
    node,
    `This runs once, as part of the first value of \`${variables[0]!.name}\`.`,
    'setup-runs-once',
  )
  return true
}
