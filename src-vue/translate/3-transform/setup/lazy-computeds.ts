// Before: const name = user.name, which only a `v-if` makes safe.
// After: function getName() { return user.name }, called where the value is needed.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { isConditionalIn, mayThrow, uncheckedReads } from '../../2-analyse/absence'
import { varies } from '../../2-analyse/chance'
import { callOf, reach } from '../../2-analyse/reach'
import { surveyOf, type Survey } from '../../2-analyse/survey'
import { isChanged } from '../../2-analyse/writes'
import { expression, optional } from '../../syntax/code'
import { isCall, rootOf, variablesIn } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { isMarked, variableOf } from '../../syntax/variable'
import { clone } from '../../syntax/walk'
import { getterOf } from './computed'

/** For a value that must be worked out at once whatever its use: `user.name` becomes `user?.name`. */
export function forgiveAbsence(root: t.Node, survey: Survey): boolean {
  const reads = uncheckedReads(reach(root, survey.tree, 'now'), survey)
  const isWritten = (read: t.Node) => isChanged(rootOf(read), survey.tree)
  const forgiven = reads.filter((read) => !isWritten(read))
  for (const read of forgiven)
    optional(
      Object.assign(read, {
        object: t.isTSNonNullExpression(read.object) ? read.object.expression : read.object,
      }),
    )
  return forgiven.length > 0
}

/** `shuffle(question.answers)` becomes `question && shuffle(question.answers)`, as the function may not forgive. */
function skipWhileAbsent(declarator: t.VariableDeclarator, survey: Survey): boolean {
  const { tree } = survey
  const isHandedOn = (read: t.Node) =>
    t.isSpreadElement(tree.parent(read)) || (isCall(tree.parent(read)) && !callOf(read, tree))
  const [absent] = uncheckedReads(reach(declarator.init!, tree, 'now'), survey).filter(
    (read) =>
      isHandedOn(read) &&
      variablesIn(read.object).every(({ role, imported }) => role ?? imported) &&
      !isConditionalIn(read, tree.functionAround(read)!, tree),
  )
  if (absent) declarator.init = expression`${clone(absent.object)} && ${declarator.init!}`
  return absent !== undefined
}

function deferOne(node: t.Statement, unit: Unit, survey: Survey): boolean {
  const { tree } = survey
  const { id, init } = declaratorOf(node) ?? {}
  const variable = variableOf(id)
  if (variable?.role !== 'derived' || !mayThrow(init!, survey)) return false
  const uses = tree.uses(variable)
  const last = unit.body.at(-1)!
  const isShared = (read: t.Node) => isMarked(read, 'bareRef') || isMarked(read, 'watched')
  const isAlwaysRead = (read: t.Node) =>
    tree.isInside(read, last) && !isConditionalIn(read, unit.node, tree)
  if (uses.some(isShared) || varies(init!, unit.source, tree)) {
    if (skipWhileAbsent(declaratorOf(node)!, survey) || forgiveAbsence(init!, survey))
      unit.source.explain(
        node,
        'React works this out at each render, needed or not, so it must not fail while its data is missing.',
        'derived-values',
        'computed',
      )
    return false
  }
  if (uses.some((read) => isAlwaysRead(read) || t.isTSTypeQuery(tree.parent(read)))) return false
  // Another computed that reads it decides, once it has been looked at itself.
  const isReadAtOnce = (read: t.Node) => {
    const owner = unit.body.find((next) => tree.isInside(read, next))
    const reader = variableOf(declaratorOf(owner)?.id)
    return (
      reader?.role === 'derived' &&
      !isConditionalIn(read, owner!, tree) &&
      tree.uses(reader).some(isAlwaysRead)
    )
  }
  if (uses.some(isReadAtOnce)) return false

  const getter = getterOf(unit, variable, tree)
  for (const read of uses) tree.replace(read, expression`${getter}()`)
  tree.replace(node, [])
  unit.source.explain(
    node,
    'This is a function, called where the value is needed: like the computed, it must not run while its data is missing.',
    'derived-values',
    'computed',
  )
  return true
}

export function deferRiskyComputeds(unit: Unit): void {
  const isComputed = (node: t.Statement) => variableOf(declaratorOf(node)?.id)?.role === 'derived'
  while (unit.body.some(isComputed)) {
    const survey = surveyOf(unit)
    if (!unit.body.some((node) => deferOne(node, unit, survey))) return
  }
}
