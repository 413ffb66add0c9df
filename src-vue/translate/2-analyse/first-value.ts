import * as t from '@babel/types'
import { bare, isMember, isNullish, keyOf, optionOf, rootOf } from '../syntax/nodes'
import type { Tree } from '../syntax/tree'
import { variableOf, type Variable } from '../syntax/variable'

export interface Known {
  value: unknown
}

const COMPARISONS: Record<string, (a: number, b: number) => unknown> = {
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
}

function ofProp({ askParents }: Variable): Known | undefined {
  const [first, second] = askParents?.('first value') ?? []
  return second === undefined && typeof first === 'object' ? (first as Known) : undefined
}

/** What an expression gives when the component mounts, if that is plain from the code. */
export function firstValue(
  given: t.Node | null | undefined,
  tree: Tree,
  bound = new Map<Variable | undefined, Known | undefined>(),
): Known | undefined {
  const node = bare(given)
  const of = (part: t.Node | null | undefined) => firstValue(part, tree, bound)
  if (!node) return undefined
  if (isNullish(node)) return { value: t.isNullLiteral(node) ? null : undefined }
  if (t.isStringLiteral(node) || t.isNumericLiteral(node) || t.isBooleanLiteral(node))
    return { value: node.value }
  if (t.isUnaryExpression(node, { operator: '!' }))
    return of(node.argument) && { value: !of(node.argument)!.value }
  if (t.isConditionalExpression(node))
    return of(node.test) && of(of(node.test)!.value ? node.consequent : node.alternate)
  if (t.isLogicalExpression(node)) {
    const left = of(node.left)
    const goesOn =
      node.operator === '??'
        ? left?.value == null
        : Boolean(left?.value) === (node.operator === '&&')
    return left && (goesOn ? of(node.right) : left)
  }
  if (t.isBinaryExpression(node)) {
    const [left, right, apply] = [of(node.left), of(node.right), COMPARISONS[node.operator]]
    return left && right && apply && { value: apply(left.value as number, right.value as number) }
  }
  if (isMember(node) && keyOf(node) === 'length') {
    const list = initialOf(node.object, tree)
    return t.isArrayExpression(list) && list.elements.length === 0 ? { value: 0 } : undefined
  }
  const variable = variableOf(node)
  if (variable && bound.has(variable)) return bound.get(variable)
  if (variable?.isProp) return ofProp(variable)
  const root = variableOf(rootOf(node))
  if (!root || root.role === 'input' || root.role === 'element') return undefined
  // A computed that reads itself must not be followed for ever.
  return firstValue(initialOf(node, tree), tree, new Map(bound).set(root, undefined))
}

/** What a variable, or a field of one, starts as. Nothing, if that is not written out. */
export function initialOf(node: t.Node, tree: Tree): t.Node | undefined {
  const inner = bare(node)
  if (!isMember(inner)) return bare(tree.declarator(variableOf(inner))?.init) ?? undefined
  const object = initialOf(inner.object, tree)
  if (!t.isObjectExpression(object) || keyOf(inner) === undefined) return undefined
  const isWhole = object.properties.every(keyOf)
  return bare(optionOf(object, keyOf(inner)!)) ?? (isWhole ? t.identifier('undefined') : undefined)
}
