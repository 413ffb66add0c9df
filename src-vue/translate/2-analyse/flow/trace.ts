import * as t from '@babel/types'
import { bare, isCall } from '../../syntax/nodes'
import { isMarked, isReactive, variableOf, type Variable } from '../../syntax/variable'
import { forEachChild } from '../../syntax/walk'
import { FAR, LATE, merge, seeing, START, type Moment } from './moment'

export interface Trace {
  /** Each use of a reactive variable. */
  reads: Map<t.Node, Moment>
  writes: Map<t.AssignmentExpression, Moment>
  /** Each reference through which a named function is called. */
  calls: Map<t.Node, Moment>
}

export interface Surroundings {
  runsNow(node: t.Node): boolean
  /** What calling the function of this name changes, or nothing if it is not one. */
  changedByCalling(variable: Variable): Iterable<Variable> | undefined
}

/** Assigning a model only asks the parent: in Vue too, the next read still finds the old value. */
export const changesAtOnce = (write: t.AssignmentExpression): boolean =>
  !variableOf(bare(write.left))?.isProp || isMarked(write, 'inPlace')

export const writtenBy = (node: t.Node): Variable | undefined => {
  const variable = t.isAssignmentExpression(node, { operator: '=' })
    ? variableOf(bare(node.left))
    : undefined
  return isReactive(variable) && variable.role !== 'derived' ? variable : undefined
}

/** Follows a function in the order it runs, and records what has changed by each read, write and call. */
export function trace(routine: t.Function, around: Surroundings): Trace {
  const found: Trace = { reads: new Map(), writes: new Map(), calls: new Map() }
  let now: Moment | undefined = START
  /** For each open `try` or loop, every moment inside it. */
  const open: { all: Moment | undefined }[] = []

  function advance(next: Moment): void {
    now = next
    for (const region of open) region.all = merge(region.all, next)
  }

  function anywhereIn(run: () => void): Moment | undefined {
    open.push({ all: now })
    run()
    return open.pop()!.all
  }

  function either(first: t.Node | null | undefined, second?: t.Node | null): void {
    const before = now
    visit(first)
    const after = now
    now = before
    visit(second)
    now = merge(after, now)
  }

  function repeatedly(...parts: (t.Node | null | undefined)[]): void {
    const before = now
    now = anywhereIn(() => parts.forEach(visit))
    if (now !== before) now = anywhereIn(() => parts.forEach(visit))
  }

  function call(reference: t.Node): void {
    const variable = variableOf(reference)
    const changed = variable && around.changedByCalling(variable)
    if (!changed || !now) return
    found.calls.set(reference, now)
    if ([...changed].length > 0) advance(seeing(now, changed, FAR))
  }

  function visitCall(node: t.CallExpression | t.OptionalCallExpression | t.NewExpression): void {
    const parts = [node.callee, ...node.arguments].map((part) => bare(part))
    for (const part of parts) if (!t.isFunction(part)) visit(part)
    const flushes = variableOf(node.callee)?.imported?.name === 'flushSync'
    for (const part of parts.filter(around.runsNow)) {
      if (!t.isFunction(part)) {
        call(part)
        if (part !== parts[0]) call(part)
      } else if (flushes || part === parts[0]) now = anywhereIn(() => visit(part.body))
      else repeatedly(part.body)
    }
  }

  function visit(node: t.Node | null | undefined): void {
    if (!node || !now || t.isFunction(node) || t.isTSType(node) || t.isTSTypeAnnotation(node))
      return
    if (isCall(node) || t.isNewExpression(node)) return visitCall(node)
    switch (node.type) {
      case 'Identifier':
        if (isReactive(variableOf(node))) found.reads.set(node, now)
        return
      case 'AssignmentExpression': {
        const variable = writtenBy(node)
        if (!variable) break
        visit(node.right)
        found.writes.set(node, now)
        if (!changesAtOnce(node)) return
        const others = seeing(now, variable.foreign?.changes() ?? [], FAR)
        return advance(seeing(others, [variable], { atEntry: false, isFar: false, writes: [node] }))
      }
      case 'AwaitExpression':
        visit(node.argument)
        return advance(LATE)
      case 'IfStatement':
      case 'ConditionalExpression':
        visit(node.test)
        return either(node.consequent, node.alternate)
      case 'LogicalExpression':
        visit(node.left)
        return either(node.right)
      case 'ReturnStatement':
      case 'ThrowStatement':
        visit(node.argument)
        now = undefined
        return
      case 'ForStatement':
        visit(node.init)
        return repeatedly(node.test, node.body, node.update)
      case 'ForInStatement':
      case 'ForOfStatement':
        visit(node.right)
        if (t.isForOfStatement(node) && node.await) advance(LATE)
        return repeatedly(node.body)
      case 'WhileStatement':
      case 'DoWhileStatement':
        return repeatedly(node.test, node.body)
      case 'SwitchStatement': {
        visit(node.discriminant)
        const before: Moment = now
        now = anywhereIn(() => {
          for (const branch of node.cases) {
            now = merge(before, now)
            visit(branch)
            const last = branch.consequent.at(-1)
            if (t.isBreakStatement(t.isBlockStatement(last) ? last.body.at(-1) : last))
              now = undefined
          }
        })
        return
      }
      case 'TryStatement': {
        const everywhere = anywhereIn(() => {
          const inside = anywhereIn(() => visit(node.block))
          const after = now
          now = node.handler ? inside : undefined
          visit(node.handler?.body)
          now = merge(after, now)
        })
        if (node.finalizer) now = everywhere
        return visit(node.finalizer)
      }
    }
    forEachChild(node, visit)
  }

  visit(routine.body)
  return found
}
