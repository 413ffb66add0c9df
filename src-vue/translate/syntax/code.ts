import { parse } from '@babel/parser'
import * as t from '@babel/types'
import { syntaxOf } from '../../../shared/helpers/syntax'
import { isMember, type Call } from './nodes'
import { mark, use, variableOf, type Variable } from './variable'
import { at, clone, keysOf, rewrite, slotsOf, walk } from './walk'

type Single = t.Node | Variable
type Part = Single | Single[]

const parsed = new WeakMap<TemplateStringsArray, t.Statement[]>()

export const nodeOf = (part: Single): t.Node =>
  typeof part.type === 'string' ? (part as t.Node) : use(part as Variable)

function skeleton(strings: TemplateStringsArray, wrap: (text: string) => string): t.Statement[] {
  if (!parsed.has(strings)) {
    const text = strings.reduce((all, next, index) => `${all}$${index - 1}${next}`)
    const { program } = parse(wrap(text), {
      ...syntaxOf('ts'),
      allowReturnOutsideFunction: true,
      errorRecovery: true,
    })
    walk(program, (node) => {
      node.loc = node.start = node.end = null
      if (node.extra) node.extra = { ...node.extra, parenthesized: false }
    })
    parsed.set(strings, program.body)
  }
  return parsed.get(strings)!
}

function holeIn(node: t.Node): number | undefined {
  const inner = t.isExpressionStatement(node)
    ? node.expression
    : t.isTSTypeReference(node) && !node.typeParameters
      ? node.typeName
      : node
  return t.isIdentifier(inner) && /^\$\d+$/.test(inner.name)
    ? Number(inner.name.slice(1))
    : undefined
}

function fill(node: t.Node, parts: Part[]): t.Node[] {
  const hole = holeIn(node)
  if (hole !== undefined) {
    return [parts[hole]!].flat().map((part) => {
      const value = nodeOf(part)
      const needsStatement = t.isExpressionStatement(node) && t.isExpression(value)
      return needsStatement ? at(t.expressionStatement(value), value) : value
    })
  }
  const copy = { ...node }
  const slots = slotsOf(copy)
  for (const key of keysOf(node)) {
    const slot = slots[key]
    if (Array.isArray(slot))
      slots[key] = slot.flatMap((child) => (child ? fill(child, parts) : [null]))
    else if (slot) slots[key] = fill(slot, parts)[0]
  }
  return [copy]
}

/** Builds statements. A hole takes a node, a variable, or a list of them. */
export const statements = (strings: TemplateStringsArray, ...parts: Part[]): t.Statement[] =>
  skeleton(strings, String).flatMap((node) => fill(node, parts)) as t.Statement[]

export const statement = (strings: TemplateStringsArray, ...parts: Part[]): t.Statement =>
  statements(strings, ...parts)[0]!

export function expression(strings: TemplateStringsArray, ...parts: Part[]): t.Expression {
  const [wrapper] = skeleton(strings, (text) => `(${text})`) as t.ExpressionStatement[]
  return fill(wrapper!.expression, parts)[0] as t.Expression
}

export function tsType(strings: TemplateStringsArray, ...parts: Part[]): t.TSType {
  const [alias] = skeleton(strings, (text) => `type T = ${text}`) as t.TSTypeAliasDeclaration[]
  return fill(alias!.typeAnnotation, parts)[0] as t.TSType
}

export const namedType = (name: string, ...args: t.TSType[]): t.TSTypeReference =>
  t.tsTypeReference(
    { type: 'Identifier', name },
    args.length > 0 ? t.tsTypeParameterInstantiation(args) : null,
  )

const isName = (key: string): boolean => /^[A-Za-z_$][\w$]*$/.test(key)

export const keyNode = (key: string): t.Identifier | t.StringLiteral =>
  isName(key) ? { type: 'Identifier', name: key } : t.stringLiteral(key)

export const member = (object: Single, key: string): t.MemberExpression =>
  t.memberExpression(nodeOf(object) as t.Expression, keyNode(key), !isName(key))

export const property = (key: string, value: Single): t.ObjectProperty =>
  t.objectProperty(keyNode(key), nodeOf(value) as t.Expression)

/** An arrow function, printed without braces if it ends up as one expression. */
export const arrow = (params: Single[], body: t.Statement[]): t.ArrowFunctionExpression =>
  mark(
    t.arrowFunctionExpression(params.map(nodeOf) as t.Identifier[], t.blockStatement(body)),
    'concise',
  )

export function annotate<T extends t.Node>(node: T, type: t.TSType | undefined): T {
  return Object.assign(node, { typeAnnotation: type && t.tsTypeAnnotation(type) })
}

export function withTypeArgument(call: t.Expression, type: t.TSType | undefined): t.Expression {
  if (type) (call as Call).typeParameters = t.tsTypeParameterInstantiation([type])
  return call
}

export function declareFunction(variable: Variable, from: t.Function): t.FunctionDeclaration {
  const body = t.isBlockStatement(from.body)
    ? from.body
    : t.blockStatement([at(t.returnStatement(from.body), from.body)])
  const { params, generator, async, returnType, typeParameters, loc } = from
  const declaration = t.functionDeclaration(
    use(variable),
    params as t.Identifier[],
    body,
    generator,
    async,
  )
  return Object.assign(declaration, { returnType, typeParameters, loc })
}

/** A function's statements, for a caller that has no use for its result. */
export function bodyOf(from: t.Function): t.Statement[] {
  if (!t.isBlockStatement(from.body)) {
    from.body = t.blockStatement([at(t.expressionStatement(from.body), from.body)])
    mark(from, 'concise')
  }
  return from.body.body
}

export function substitute<T extends t.Node>(
  root: T,
  variable: Variable | undefined,
  value: Single,
): T {
  return rewrite(root, (node) =>
    variable && variableOf(node) === variable ? clone(nodeOf(value)) : undefined,
  )
}

export function not(test: t.Expression): t.Expression {
  if (t.isUnaryExpression(test, { operator: '!' })) return test.argument
  if (t.isBinaryExpression(test) && /^[!=]==?$/.test(test.operator)) {
    const operator = `${test.operator[0] === '!' ? '=' : '!'}${test.operator.slice(1)}` as '==='
    return { ...test, operator }
  }
  return expression`!${test}`
}

/** Turns the last step of `a.b()` or `a.b` into `a?.b`. */
export function optional(node: t.Expression): t.Expression {
  const target = t.isCallExpression(node) ? node.callee : node
  if (isMember(target)) Object.assign(target, { type: 'OptionalMemberExpression', optional: true })
  return node
}

/** A name that nothing declares. It gets a stand-in before it is printed. */
export const unknownMember = (name: string): t.Identifier => ({
  type: 'Identifier',
  name,
  extra: { isUnknownMember: true },
})
