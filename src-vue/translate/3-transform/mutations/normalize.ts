import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { surveyOf, type Survey } from '../../2-analyse/survey'
import { expression } from '../../syntax/code'
import { bare, isMember, keyOf, methodCall, rootOf, type Member } from '../../syntax/nodes'
import { callsAtOnce, mutationAt, objectsSwapped } from '../../syntax/purity'
import type { Tree } from '../../syntax/tree'
import { isReactive, mark, variableOf } from '../../syntax/variable'
import { at, containsOwn, findAll, rewrite } from '../../syntax/walk'
import { draftHiddenChanges } from './drafts'
import { asControlFlow, asStatement, spellOut } from './spell-out'
import { valueOfWrite } from './write-values'

const asBlock = (node: t.Expression): t.BlockStatement => t.blockStatement([asStatement(node)])

function isUnconditional(node: t.Node, holder: t.Node, tree: Tree): boolean {
  if (t.isLoop(holder) && !t.isForXStatement(holder)) return false
  const lineage = tree.lineage(node)
  return lineage.slice(0, lineage.indexOf(holder)).every((next) => {
    const parent = tree.parent(next)
    return (
      !(t.isLogicalExpression(parent) && parent.right === next) &&
      !(t.isConditionalExpression(parent) && parent.test !== next)
    )
  })
}

/** Moves a write one step towards being a statement. False once it is one, or cannot be. */
function simplify(node: t.Expression, unit: Unit, survey: Survey): boolean {
  const { tree } = survey
  const around = tree.functionAround(node)
  const holder = tree.statementAround(node)!
  if (around && !t.isBlockStatement(around.body)) {
    const { body } = around
    const isUsed = callsAtOnce(tree.parent(around))
      ? methodCall(tree.parent(around))?.name !== 'forEach'
      : isCalledForValue(around, tree)
    tree.replace(
      body,
      isUsed ? t.blockStatement([at(t.returnStatement(body), body)]) : asBlock(body),
    )
    mark(around, 'concise')
    return true
  }
  const whole = t.isExpressionStatement(holder) ? holder.expression : undefined
  const rewritten = whole === node ? spellOut(node, survey) : whole && asControlFlow(whole)
  if (rewritten)
    tree.replace(
      holder,
      rewritten.map((next) => at(next, holder)),
    )
  if (rewritten || whole === node) return rewritten !== undefined

  const before: t.Statement[] = []
  const target = variableOf(rootOf(mutationAt(node)!.target))
  const isReadFirst = findAll(holder, (next) => variableOf(next) === target).some(
    (read) =>
      tree.canFollow(read, node) &&
      !t.isAssignmentExpression(tree.parent(read)) &&
      !isMember(tree.parent(read)),
  )
  const placeholder = t.nullLiteral()
  if (!isUnconditional(node, holder, tree) || isReadFirst) {
    unit.source.manual(
      node,
      'This changes state in the middle of an expression: make it a statement of its own that calls the setter.',
      'immutability',
    )
    return false
  }
  tree.replace(node, placeholder)
  tree.replace(placeholder, valueOfWrite(node, before))
  tree.insertBefore(holder, ...before)
  return true
}

function isCalledForValue(node: t.Function, tree: Tree): boolean {
  return tree.uses(tree.nameOf(node)).some((reference) => {
    const call = tree.parent(reference)
    const parent = tree.parent(call)
    return (
      t.isCallExpression(call) &&
      call.callee === reference &&
      !t.isExpressionStatement(parent) &&
      !t.isArrowFunctionExpression(parent) &&
      !t.isConditionalExpression(parent) &&
      !t.isLogicalExpression(parent)
    )
  })
}

/** Rendering must change nothing, so `list.sort()` there sorts a copy. */
function copyIfRendering(node: t.Node, places: PlaceFinder, unit: Unit, { tree }: Survey): boolean {
  const method = methodCall(node)
  const parent = tree.parent(node)
  const isReordering = method !== undefined && /^(sort|reverse)$/.test(method.name)
  const isAssignedBack = t.isAssignmentExpression(parent) && parent.right === node
  if (!places.isRendered(node) && !(isReordering && isAssignedBack)) return false
  if (isReordering && !t.isExpressionStatement(parent)) {
    const root = variableOf(rootOf(method.object))
    const showsItems = (read: t.Node) =>
      places.isRendered(read) && keyOf(tree.parent(read)) !== 'length'
    const goesByPosition = (read: t.Node) =>
      !places.isRendered(read) &&
      (/^(pop|shift|at)$/.test(keyOf(tree.parent(read)) ?? '') ||
        (tree.parent(read) as Partial<Member>).computed)
    const isShownElsewhere =
      tree.uses(root).filter(showsItems).length > 1 || tree.uses(root).some(goesByPosition)
    tree.replace(method.object, expression`[...${method.object}]`)
    if (isAssignedBack || !isShownElsewhere) return true
  }
  unit.source.manual(
    node,
    'This changes reactive data while rendering, which React does not allow.',
    'derived-values',
  )
  return true
}

/** Makes each change to reactive data a statement of its own, with `=` as its only operator. */
export function normalizeWrites(unit: Unit): void {
  draftHiddenChanges(unit)
  const settled = new Set<t.Node>()
  for (let isDone = false; !isDone;) {
    isDone = true
    const survey = surveyOf(unit)
    const places = new PlaceFinder(unit, survey)
    const isWrite = (node: t.Node) => {
      const target = settled.has(node) ? undefined : mutationAt(node)?.target
      if (target && survey.tree.lineage(node).some((next) => unit.onDraft.has(next))) return false
      const isOfState = (object: t.Node) => places.of(object).some(({ isCopy }) => !isCopy)
      if (t.isPattern(target))
        return (
          containsOwn(target, (next) => isReactive(variableOf(next))) ||
          objectsSwapped(node).some(isOfState)
        )
      return (
        target !== undefined &&
        (places.changedBy(node).length > 0 ||
          (!mutationAt(node)!.isMethod && isReactive(variableOf(target))))
      )
    }
    const touched = new Set<t.Node | undefined>()
    for (const node of findAll(unit.block, isWrite) as t.Expression[]) {
      if (copyIfRendering(node, places, unit, survey)) {
        settled.add(node)
        continue
      }
      // A statement that was just rebuilt is looked at again in the next round.
      if (survey.tree.lineage(node).some((next) => touched.has(next))) continue
      const holder = survey.tree.statementAround(node)
      const around = survey.tree.functionAround(node)
      const changed = around && !t.isBlockStatement(around.body) ? around : holder
      if (simplify(node, unit, survey)) {
        touched.add(changed).add(node)
        isDone = false
      } else settled.add(node)
    }
  }

  // A writable computed is a function call.
  rewrite(unit.block, (node) => {
    const variable = t.isAssignmentExpression(node) ? variableOf(bare(node.left)) : undefined
    if (variable?.role !== 'derived') return undefined
    const write = variable.writer?.(node)
    if (!write)
      unit.source.manual(
        node,
        `\`${variable.name}\` is a computed with no setter, so Vue ignores this assignment.`,
        'derived-values',
        'computed',
      )
    return write?.((node as t.AssignmentExpression).right)
  })
}
