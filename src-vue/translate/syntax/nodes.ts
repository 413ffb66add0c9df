import * as t from '@babel/types'
import { isHookName } from './names'
import { variableOf, type Variable } from './variable'
import { contains, findAll } from './walk'

export type Member = t.MemberExpression | t.OptionalMemberExpression
export type Call = t.CallExpression | t.OptionalCallExpression
export type Callback = t.ArrowFunctionExpression | t.FunctionExpression
type Maybe = t.Node | null | undefined

export const isMember = (node: Maybe): node is Member =>
  node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression'

export const isCall = (node: Maybe): node is Call =>
  node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression'

export const isCallback = (node: Maybe): node is Callback =>
  node?.type === 'ArrowFunctionExpression' || node?.type === 'FunctionExpression'

export const isCast = (
  node: Maybe,
): node is t.TSAsExpression | t.TSNonNullExpression | t.TSSatisfiesExpression | t.TSTypeAssertion =>
  node?.type === 'TSAsExpression' ||
  node?.type === 'TSNonNullExpression' ||
  node?.type === 'TSSatisfiesExpression' ||
  node?.type === 'TSTypeAssertion'

/** Without TypeScript's casts. */
export function bare<T extends Maybe>(node: T): T | t.Expression {
  return isCast(node) ? bare(node.expression) : node
}

/** The text of a string that is written out. */
export function textOf(node: Maybe): string | undefined {
  if (t.isStringLiteral(node)) return node.value
  const isPlain = t.isTemplateLiteral(node) && node.expressions.length === 0
  return isPlain ? (node.quasis[0]!.value.cooked ?? undefined) : undefined
}

/** The name of a member or a property, unless it is worked out at run time. */
export function keyOf(node: Maybe): string | undefined {
  if (!node) return undefined
  const key = isMember(node) ? node.property : 'key' in node ? node.key : undefined
  if (t.isIdentifier(key)) return 'computed' in node && node.computed ? undefined : key.name
  return t.isNumericLiteral(key) ? String(key.value) : textOf(key)
}

/** The parts of `object.name(...args)`. */
export function methodCall(node: Maybe) {
  if (!isCall(node)) return undefined
  const callee = bare(node.callee)
  if (!isMember(callee)) return undefined
  return { object: callee.object, name: keyOf(callee) ?? '', args: node.arguments }
}

/** `Math.max` or `setTimeout`, when it is the global of that name. */
export function globalName(node: Maybe): string | undefined {
  if (t.isIdentifier(node)) return variableOf(node) ? undefined : node.name
  const owner = isMember(node) ? globalName(node.object) : undefined
  return owner === 'window' ? keyOf(node) : owner && `${owner}.${keyOf(node)}`
}

/** Where `a.b[c].d` starts. */
export function rootOf(node: t.Node): t.Node {
  const inner = bare(node)
  return isMember(inner) ? rootOf(inner.object) : inner
}

export const isNullish = (node: Maybe): boolean =>
  !node || t.isNullLiteral(bare(node)) || globalName(bare(node)) === 'undefined'

export const mentions = (root: t.Node, variable: Variable | undefined): boolean =>
  variable !== undefined && contains(root, (node) => variableOf(node) === variable)

export const variablesIn = (root: t.Node): Variable[] => [
  ...new Set(findAll(root, variableOf).map((node) => variableOf(node)!)),
]

/** The identifiers that a pattern or a declaration brings into being. */
export const declaredBy = (node: t.Node): t.Identifier[] =>
  node.type === 'Identifier'
    ? [node]
    : node.type === 'ImportDeclaration'
      ? node.specifiers.map(({ local }) => local)
      : Object.values(t.getOuterBindingIdentifiers(node, true)).flat()

/** An object literal's property or method, as a value. */
export function valueOf(property: t.ObjectProperty | t.ObjectMethod): t.Expression {
  if (t.isObjectProperty(property)) return property.value as t.Expression
  const { params, body, async, generator, returnType, typeParameters, loc } = property
  const value = t.functionExpression(null, params, body, generator, async)
  return Object.assign(value, { returnType, typeParameters, loc })
}

export function optionOf(object: Maybe, name: string): t.Expression | undefined {
  const literal = bare(object)
  if (!t.isObjectExpression(literal)) return undefined
  const property = literal.properties.find((property) => keyOf(property) === name)
  return property && !t.isSpreadElement(property) ? valueOf(property) : undefined
}

/** What a function gives, if that is all it does. */
export function resultOf({ body }: t.Function): t.Expression | undefined {
  if (!t.isBlockStatement(body)) return body
  const [first, second] = body.body
  return t.isReturnStatement(first) && !second ? (first.argument ?? undefined) : undefined
}

export function typeArgumentsOf(node: Call | t.NewExpression): t.TSType[] {
  return t.isTSTypeParameterInstantiation(node.typeParameters) ? node.typeParameters.params : []
}

export function annotationOf(node: Maybe): t.TSType | undefined {
  if (t.isAssignmentPattern(node)) return annotationOf(node.left)
  const wrapper = node && 'typeAnnotation' in node ? node.typeAnnotation : undefined
  return t.isTSTypeAnnotation(wrapper) ? wrapper.typeAnnotation : undefined
}

/** The same variable, or the same path from it. */
export function isSame(a: t.Node, b: t.Node): boolean {
  const [left, right] = [bare(a), bare(b)]
  if (t.isIdentifier(left) && t.isIdentifier(right))
    return variableOf(left) === variableOf(right) && left.name === right.name
  if (!isMember(left) || !isMember(right) || !isSame(left.object, right.object)) return false
  return keyOf(left) !== undefined
    ? keyOf(left) === keyOf(right)
    : isSame(left.property, right.property)
}

/** Control never reaches the end of it. */
export function leaves(node: Maybe): boolean {
  if (t.isBlockStatement(node)) return leaves(node.body.at(-1))
  if (t.isIfStatement(node)) return leaves(node.consequent) && leaves(node.alternate)
  return t.isReturnStatement(node) || t.isThrowStatement(node)
}

export const isHookCall = (node: t.Node | null | undefined): boolean => {
  const call = bare(t.isLogicalExpression(node) ? node.left : node)
  const callee =
    isCall(call) &&
    (t.isTSInstantiationExpression(call.callee) ? call.callee.expression : call.callee)
  return t.isIdentifier(callee || undefined) && isHookName((callee as t.Identifier).name)
}

/** The two are written alike. */
export const isAlike = (a: Maybe, b: Maybe): boolean => Boolean(a && b && t.isNodesEquivalent(a, b))

export const isEffectEvent = (node: t.Node | undefined): boolean =>
  isCall(node) && variableOf(node.callee)?.imported?.name === 'useEffectEvent'

/** The name of the method, or of the global, that a node calls or constructs. */
export const nameOfCall = (node: Maybe): string =>
  isCall(node) || t.isNewExpression(node)
    ? (methodCall(node)?.name ?? globalName(node.callee) ?? '')
    : ''
