import * as t from '@babel/types'
import type { Survey } from '../../2-analyse/survey'
import { expression, not, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { bare, isMember } from '../../syntax/nodes'
import { isPure, mutationAt } from '../../syntax/purity'
import { is, may } from '../../syntax/type'
import { invent, use } from '../../syntax/variable'
import { at, clone, rewrite } from '../../syntax/walk'
import { hoistValue } from './write-values'

export const asStatement = (node: t.Expression): t.Statement =>
  at(t.expressionStatement(node), node)

/** `a && b++` and `a ? b++ : c()` as statements of their own. */
export function asControlFlow(node: t.Expression): t.Statement[] | undefined {
  if (t.isSequenceExpression(node)) return node.expressions.map(asStatement)
  if (t.isUnaryExpression(node, { operator: 'void' })) return [asStatement(node.argument)]
  if (t.isConditionalExpression(node)) {
    const isIdle = t.isLiteral(node.alternate) || t.isIdentifier(node.alternate)
    return [
      t.ifStatement(
        node.test,
        asStatement(node.consequent),
        isIdle ? null : asStatement(node.alternate),
      ),
    ]
  }
  if (!t.isLogicalExpression(node)) return undefined
  const { left, operator, right } = node
  const test =
    operator === '&&' ? left : operator === '||' ? not(left) : expression`${left} == null`
  return [t.ifStatement(test, asStatement(right))]
}

/** `[a, b] = pair` assigns through constants. */
function splitPattern(node: t.AssignmentExpression): t.Statement[] {
  const assignments: t.Statement[] = []
  const pattern = rewrite(node.left, (target, parent) => {
    const isTarget =
      t.isArrayPattern(parent) ||
      t.isRestElement(parent) ||
      (t.isObjectProperty(parent) && parent.value === target) ||
      (t.isAssignmentPattern(parent) && parent.left === target)
    if (!isTarget || !(t.isIdentifier(target) || isMember(target))) return undefined
    const part = invent(
      t.isIdentifier(target)
        ? prefixed('new', target.name)
        : assignments.length === 0
          ? 'first'
          : 'second',
    )
    assignments.push(at(statement`${target} = ${part}`, node))
    return use(part)
  })
  return [statement`const ${pattern} = ${node.right}`, ...assignments]
}

/** `a++` and `a += b` as `a = a + b`. */
export function spellOut(node: t.Expression, { tree, types }: Survey): t.Statement[] | undefined {
  const target = mutationAt(node)?.target as t.Expression
  if (t.isAssignmentExpression(node) && t.isPattern(node.left)) return splitPattern(node)
  const isShort =
    t.isUpdateExpression(node) || (t.isAssignmentExpression(node) && node.operator !== '=')
  if (!isShort) return undefined
  const before: t.Statement[] = []
  for (let step = target; isMember(step); step = bare(step.object) as t.Expression) {
    if (step.computed && !isPure(step.property, tree))
      step.property = hoistValue(step.property as t.Expression, 'key', before)
    if (!isMember(bare(step.object)) && !t.isIdentifier(bare(step.object)))
      step.object = hoistValue(step.object as t.Expression, 'item', before)
  }
  const old = clone(target)
  if (t.isUpdateExpression(node)) {
    const type = types.of(target)
    const number =
      may(type, 'string') && !is(type, 'unknown') && node.operator === '++'
        ? expression`Number(${old})`
        : old
    const value = t.binaryExpression(
      node.operator === '++' ? '+' : '-',
      number,
      t.numericLiteral(1),
    )
    return [...before, statement`${target} = ${value}`]
  }
  const operator = node.operator.slice(0, -1)
  if (operator === '&&' || operator === '||' || operator === '??')
    return [
      ...before,
      asStatement(t.logicalExpression(operator, old, expression`${target} = ${node.right}`)),
    ]
  return [...before, statement`${target} = ${t.binaryExpression(operator as '+', old, node.right)}`]
}
