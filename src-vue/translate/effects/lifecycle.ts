import * as t from '@babel/types'
import { vueCall } from '../project/source'
import { variablesOf } from '../script/plain-variables'
import { declaratorOf, expressionOf, type Unit } from '../script/unit'
import { arrow, expression, statement, substitute } from '../syntax/code'
import { bare, globalName, isCall, isNullish, methodCall, variablesIn } from '../syntax/nodes'
import { isPure } from '../syntax/purity'
import type { Tree } from '../syntax/tree'
import { invent, isMarked, variableOf } from '../syntax/variable'
import { at, clone, contains } from '../syntax/walk'
import { addEffect, asArrow, inline, statementsOf } from './callbacks'

const STOPPERS: Record<string, string> = {
  setTimeout: 'clearTimeout',
  setInterval: 'clearInterval',
}

/** Stops the timers and listeners that the author left running, as StrictMode would start them twice. */
function addCleanup(body: t.Statement[], tree: Tree): t.Statement[] {
  return body.flatMap((node, index) => {
    const whole = expressionOf(node)
    const call = t.isAssignmentExpression(whole)
      ? bare(whole.right)
      : (whole ?? declaratorOf(node)?.init)
    if (!isCall(call)) return []
    const stopper = STOPPERS[globalName(call.callee) ?? '']
    if (stopper) {
      const held = t.isAssignmentExpression(whole) ? whole.left : declaratorOf(node)?.id
      const timer = held ? Object.assign(clone(held), { typeAnnotation: null }) : invent('timer')
      if (!held)
        body[index] = Object.assign(statement`const ${timer} = ${call}`, {
          leadingComments: node.leadingComments,
          loc: node.loc,
        })
      return at(statement`${t.identifier(stopper)}(${timer})`, node)
    }
    const method = methodCall(call)
    const isNamed =
      method?.name === 'addEventListener' &&
      tree.functionOf(variableOf(method.args[1])) &&
      isPure(method.object, tree)
    return isNamed && method.args.length === 2
      ? at(statement`${clone(method.object)}.removeEventListener(${method.args.map(clone)})`, node)
      : []
  })
}

/** React has emptied its refs by the time a cleanup runs. */
function holdElements(start: t.Statement[], cleanup: t.ArrowFunctionExpression): void {
  for (const element of variablesIn(cleanup).filter(({ role }) => role === 'element')) {
    const held = invent('element')
    start.forEach(
      (node, index) =>
        t.isFunctionDeclaration(node) || (start[index] = substitute(node, element, held)),
    )
    substitute(cleanup, element, held)
    start.unshift(statement`const ${held} = ${element}`)
  }
}

/** Functions and plain variables that only this effect uses go inside it, where they need no dependency. */
function adoptHelpers(unit: Unit, callback: t.ArrowFunctionExpression): void {
  const { tree } = unit.survey()
  const isMovable = (node: t.Statement) => {
    const [variable] = variablesOf(node)
    const { id, init } = declaratorOf(node) ?? {}
    if (!variable || variable.role) return false
    if (tree.functionOf(variable))
      return contains(
        node,
        (next) => variableOf(next) !== variable && unit.owns(variableOf(next), tree),
      )
    return t.isIdentifier(id) && t.isVariableDeclaration(node, { kind: 'let' }) && isNullish(init)
  }
  const adopted = new Set(unit.body.filter(isMovable))
  const isWithin = (use: t.Node) =>
    !isMarked(use, 'bareRef') &&
    tree.lineage(use).some((node) => node === callback || adopted.has(node as t.Statement))
  const reached = new Set(variablesIn(callback))
  for (const variable of reached)
    for (const node of adopted)
      if (variablesOf(node)[0] === variable) variablesIn(node).forEach((next) => reached.add(next))
  for (let size = -1; size !== adopted.size;) {
    size = adopted.size
    for (const node of adopted) {
      const [variable] = variablesOf(node)
      if (!reached.has(variable!) || !tree.uses(variable).every(isWithin)) adopted.delete(node)
    }
  }
  unit.body = unit.body.filter((node) => !adopted.has(node))
  const body = statementsOf(callback)
  body.unshift(...adopted)

  // `let timer` and its one assignment are a constant.
  for (const node of adopted) {
    const variable = variableOf(declaratorOf(node)?.id)
    const writes = tree
      .uses(variable)
      .map((use) => tree.parent(use))
      .filter(
        (parent) =>
          t.isUpdateExpression(parent) ||
          (t.isAssignmentExpression(parent) && variableOf(parent.left) === variable),
      )
    const position = body.findIndex((next) => expressionOf(next) === writes[0])
    if (
      !variable ||
      writes.length !== 1 ||
      position < 0 ||
      !t.isAssignmentExpression(writes[0], { operator: '=' })
    )
      continue
    if (
      body
        .slice(0, position)
        .some(
          (next) => next !== node && !t.isDeclaration(next) && variablesIn(next).includes(variable),
        )
    )
      continue
    body[position] = Object.assign(statement`const ${variable} = ${writes[0].right}`, {
      leadingComments: body[position]!.leadingComments,
      loc: writes[0].loc,
    })
    body.splice(body.indexOf(node), 1)
  }
}

/** Mounting and unmounting are one effect and its cleanup. */
export function readLifecycle(unit: Unit): void {
  const { source } = unit
  const { tree } = unit.survey()
  const hooksNamed = (...names: string[]) =>
    names.flatMap((name) =>
      unit.body.filter(
        (node) =>
          vueCall(expressionOf(node)) === name &&
          (expressionOf(node) as t.CallExpression).arguments[0],
      ),
    )
  const callbackOf = (node: t.Statement) =>
    asArrow((expressionOf(node) as t.CallExpression).arguments[0]!, tree)
  const put = (node: t.Statement, replacement: t.Statement[]) =>
    unit.body.splice(unit.body.indexOf(node), 1, ...replacement)

  for (const node of hooksNamed('onUpdated', 'onBeforeUpdate')) {
    source.manual(
      node,
      'This effect also runs after the first render, and React renders more often than Vue updates: list the values it is about.',
      'lifecycle',
      vueCall(expressionOf(node)),
    )
    put(node, [addEffect(unit, { kind: 'update', callback: callbackOf(node) }, [], node)])
  }

  const starts = hooksNamed('onBeforeMount', 'onMounted')
  const ends = hooksNamed('onBeforeUnmount', 'onUnmounted', 'onScopeDispose')
  const all = [...starts, ...ends]
  if (all.length === 0) return
  const body = starts.flatMap((node) => inline(callbackOf(node), 'load'))
  const stops =
    ends.length > 0
      ? ends.flatMap((node) => inline(callbackOf(node), 'stop'))
      : addCleanup(body, tree)
  if (stops.length > 0) {
    const cleanup = at(arrow([], stops), ends[0] ?? starts[0]!)
    holdElements(body, cleanup)
    body.push(at(statement`return ${cleanup}`, cleanup))
  }

  for (const node of all) {
    const name = vueCall(expressionOf(node))
    if (name === 'onMounted')
      source.explain(
        node,
        'An effect with no dependencies runs when the component mounts.',
        'lifecycle',
        name,
      )
    if (ends.includes(node))
      source.explain(
        node,
        'The function that an effect returns runs when the component unmounts.',
        'lifecycle',
        name,
      )
  }
  const callback = at(expression`() => { ${body} }`, all[0]!) as t.ArrowFunctionExpression
  const last = unit.body.findLast((node) => all.includes(node))!
  put(last, [addEffect(unit, { kind: 'mount', callback }, [], all[0]!)])
  unit.body = unit.body.filter((node) => !all.includes(node))
  adoptHelpers(unit, callback)
}
