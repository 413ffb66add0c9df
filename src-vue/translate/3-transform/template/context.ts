import * as t from '@babel/types'
import { isGloballyAllowed } from '@vue/shared'
import type { Component } from '../../1-read/component/component'
import { instanceMember } from '../../1-read/component/instance'
import type { Source } from '../../1-read/project/source'
import type { Types } from '../../2-analyse/types/infer'
import { camelize } from '../../syntax/names'
import { declaredBy, isMember, keyOf, rootOf } from '../../syntax/nodes'
import { parseProgram, parseValue } from '../../syntax/parse'
import { resolveNames } from '../../syntax/scope'
import {
  argumentOf,
  isDirective,
  placeOf,
  type ElementNode,
  type Prop,
  type SimpleExpressionNode,
  type TemplateChildNode,
} from '../../syntax/template'
import type { Tree } from '../../syntax/tree'
import { may } from '../../syntax/type'
import { variableOf, type Variable } from '../../syntax/variable'
import { at, rewrite } from '../../syntax/walk'
import { absentName, standInFor } from '../module/missing'
import { unwrap } from '../setup/unwrap'
import type { Styles } from '../styles/styles'

/** Whether a space at either end of some content would be invisible. */
export interface Edges {
  start: boolean
  end: boolean
}

export const FREE: Edges = { start: true, end: true }

export interface Context {
  component: Component
  tree: Tree
  types: Types
  styles: Styles
  /** `v-for` aliases and slot props. */
  locals: ReadonlyMap<string, Variable>
  /** How often each key for a `v-if` branch has been given out. */
  keys: Map<string, number>
  /** Every element of the template. */
  elements: ElementNode[]
  /** The elements around this point, outermost first. */
  ancestors: ElementNode[]
  /** Takes the statements that must run inside the nearest `v-for` or scoped slot. */
  prelude?: t.Statement[]
  /** It is in a `v-if`, a `v-for`, or a slot that may not be rendered. */
  isConditional?: boolean
  /** The position in the nearest `v-for`. */
  loopIndex?: () => t.Expression
  /** The elements that take the parent's undeclared attributes. */
  roots: ReadonlySet<ElementNode['loc']>
  /** The options whose value is their position in the list. */
  byPosition: Set<ElementNode['loc']>
  /** The way back into the walk, for the constructs that hold other nodes. */
  children(nodes: TemplateChildNode[], context: Context, edges: Edges): t.JSXElement['children']
  element(node: ElementNode, context: Context, edges: Edges): t.Expression
}

/** The whole app is here, and has nothing that could declare a name out of sight. */
const showsEveryName = ({ project, notes }: Source): boolean =>
  project.main !== undefined &&
  !notes.some(({ kind }) => kind === 'manual') &&
  !/nuxt|auto-import/.test(project.files['package.json'] ?? '') &&
  !/\.mixin\(/.test(project.files[project.main]!)

function lookUp(
  id: t.Node & { name: string },
  { component, locals, styles }: Context,
): Variable | undefined {
  const { name } = id
  const { scope, signature, source } = component
  const known =
    locals.get(name) ??
    scope.get(name) ??
    signature.find('prop', name)?.variable ??
    instanceMember(component, name) ??
    styles.modules.get(name)
  if (known || isGloballyAllowed(name) || name === 'require') return known
  if (signature.isOpen && !name.startsWith('$'))
    return signature.ensure('prop', name, { isInherited: true }).variable
  if (!name.startsWith('$') && showsEveryName(source))
    return absentName(
      source,
      name,
      id,
      `Nothing declares \`${name}\`, so it is \`undefined\`, as it was in Vue.`,
    )
  source.manual(
    id,
    `\`${name}\` is not declared in this file: import it, or use the React form of the plugin that provides it.`,
    undefined,
    name,
  )
  return standInFor(source, name, false)
}

/** In a template, `this.name` is `name`. */
const withoutThis = (node: t.Node): t.Node | undefined =>
  isMember(node) && t.isThisExpression(node.object) && keyOf(node)
    ? t.identifier(keyOf(node)!)
    : undefined

export function resolve<T extends t.Node>(given: T, context: Context): T {
  const node = rewrite(given, withoutThis)
  resolveNames(node, (id) => lookUp(id, context))
  return unwrap(node, 'template')
}

export function expressionFrom(given: unknown, context: Context): t.Expression {
  const { content, loc } = given as SimpleExpressionNode
  return resolve(parseValue(content.trim() ? content : 'undefined', loc.start.line), context)
}

export function statementsFrom(given: unknown, context: Context): t.Statement[] {
  const { content, loc } = given as SimpleExpressionNode
  return resolve(t.blockStatement(parseProgram(content, loc.start.line).body), context).body
}

/** The value of an attribute or a directive. */
export function valueFrom(prop: Prop, context: Context): t.Expression {
  if (!isDirective(prop)) return at(t.stringLiteral(prop.value?.content ?? ''), placeOf(prop))
  return expressionFrom(
    prop.exp ?? { content: camelize(argumentOf(prop) ?? ''), loc: prop.loc },
    context,
  )
}

/** The parameters in `v-for` or `v-slot`, and a context in which they are in scope. */
export function withParameters(text: string, line: number, context: Context) {
  const holder = parseValue(`(${text}) => 0`, line) as t.ArrowFunctionExpression
  const { params } = resolve(holder, context)
  const variables = params.flatMap(declaredBy).map((id) => variableOf(id)!)
  const locals = new Map([
    ...context.locals,
    ...variables.map((variable) => [variable.name, variable] as const),
  ])
  const prelude: t.Statement[] = []
  return { params, prelude, inner: { ...context, locals, prelude } }
}

/** A template forgives a missing value, and a lookup by key may give one whatever its type says. */
export function mayBeMissing(value: t.Node, { tree, types }: Context): boolean {
  const origin =
    variableOf(value)?.role === 'derived' ? tree.declarator(variableOf(value))?.init : value
  const type = types.of(value)
  // What starts as a list or as text is taken to stay one.
  const hasKnownStart =
    variableOf(rootOf(value))?.role !== undefined && may(type, 'array', 'string', 'number')
  return (
    may(type, 'null') ||
    (may(type, 'unknown') && !hasKnownStart) ||
    (t.isMemberExpression(origin) && origin.computed && !variableOf(origin.property)?.isIndex)
  )
}
