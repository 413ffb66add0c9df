import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { toAnnotation } from '../../2-analyse/types/annotation'
import { annotate, declareFunction, expression, keyNode, member, property } from '../../syntax/code'
import { copyWithComments } from '../../syntax/copy'
import { annotationOf, declaredBy, isCall, methodCall, rootOf, type Call } from '../../syntax/nodes'
import type { Tree } from '../../syntax/tree'
import { invent, isReactive, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, rewrite } from '../../syntax/walk'
import type { SliceNames } from './names'
import type { Prepared } from './prepare'
import { withGetters } from './reducer-test'

const nameOf = (parameter: t.Node) =>
  t.isAssignmentPattern(parameter) ? parameter.left : parameter

function payloadOf(params: t.Node[], unit: Unit): t.ObjectPattern {
  const { source } = unit
  const typeOf = (parameter: t.Node): t.TSType =>
    annotationOf(parameter) ??
    (t.isAssignmentPattern(parameter) && t.isNumericLiteral(parameter.right)
      ? t.tsNumberKeyword()
      : t.tsAnyKeyword())
  const isOptional = (parameter: t.Node) =>
    t.isAssignmentPattern(parameter) || t.isIdentifier(parameter, { optional: true })
  const untyped = (parameter: t.Node) => {
    const copy = clone(parameter)
    Object.assign(nameOf(copy), { typeAnnotation: null, optional: false })
    return copy
  }
  const [first] = params as [t.Node]
  const names = params.map((parameter) => variableOf(nameOf(parameter))?.name ?? '')
  const pattern =
    params.length === 1
      ? untyped(first)
      : t.objectPattern(
          params.map((parameter, index) => property(names[index]!, untyped(parameter))),
        )
  const type =
    params.length === 1
      ? isOptional(first)
        ? t.tsUnionType([typeOf(first), t.tsUndefinedKeyword()])
        : typeOf(first)
      : t.tsTypeLiteral(
          params.map((parameter, index) =>
            Object.assign(
              t.tsPropertySignature(keyNode(names[index]!), t.tsTypeAnnotation(typeOf(parameter))),
              { optional: isOptional(parameter) },
            ),
          ),
        )
  return annotate(
    t.objectPattern([property('payload', pattern)]),
    source.isTyped ? source.imports.type('@reduxjs/toolkit', 'PayloadAction', type) : undefined,
  )
}

/** Writes actions as reducers, and what they call as functions of the draft. */
export class Reducers {
  /** The functions of the draft that the reducers call. */
  readonly helpers: t.Statement[] = []
  #helperNames = new Map<Variable, Variable>()
  #names: SliceNames
  #tree: Tree

  constructor(names: SliceNames, tree: Tree) {
    this.#names = names
    this.#tree = tree
  }

  #usesState = (variable: Variable): boolean => {
    const target = this.#tree.functionOf(variable)
    return (
      target !== undefined &&
      withGetters(target, this.#tree).some((node) => isReactive(variableOf(node)))
    )
  }

  #helperFor(variable: Variable, target: t.Function): Variable {
    if (!this.#helperNames.has(variable)) {
      const { unit, initial } = this.#names
      const [helper, state] = [
        invent(variable.name, { fallback: `${variable.name}In` }),
        invent('state', { fallback: 'draft' }),
      ]
      this.#helperNames.set(variable, helper)
      const declaration = declareFunction(helper, copyWithComments(target))
      declaration.body = this.#onDraft(declaration.body, state)
      declaration.params.unshift(
        annotate(use(state), unit.source.isTyped ? t.tsTypeQuery(use(initial)) : undefined),
      )
      this.helpers.push(declaration)
    }
    return this.#helperNames.get(variable)!
  }

  #onDraft<T extends t.Node>(root: T, state: Variable): T {
    const tree = this.#tree
    const functionOf = (variable: Variable | undefined) => {
      const init = variable?.role === 'derived' ? tree.declarator(variable)!.init : undefined
      return t.isFunction(init)
        ? init
        : variable && this.#usesState(variable)
          ? tree.functionOf(variable)
          : undefined
    }
    return rewrite(root, (node, parent) => {
      const target = isCall(node) ? functionOf(variableOf(node.callee)) : undefined
      if (isCall(node) && target)
        return expression`${this.#helperFor(variableOf(node.callee)!, target)}(${state}, ${node.arguments})`
      const variable = variableOf(node)
      if (t.isAssignmentExpression(node) && variableOf(node.left) === state)
        return expression`Object.assign(${state}, ${node.right})`
      if (variable === this.#names.whole) return use(state)
      if (variable?.role === 'state') {
        const current = this.#names.unit.source.imports.value('@reduxjs/toolkit', 'current')
        const holder = node.extra?.isSearched ? expression`${current}(${state})` : state
        return at(member(holder, this.#names.keyOf(variable)), node)
      }
      if (!variable || (isCall(parent) && parent.callee === node && functionOf(variable)))
        return undefined
      const given = functionOf(variable)
      const value = invent('value')
      if (given)
        return expression`(${value}) => ${this.#helperFor(variable, given)}(${state}, ${value})`
      return variable.role === 'derived'
        ? this.#onDraft(clone(tree.declarator(variable)!.init!), state)
        : undefined
    })
  }

  /** `name(state, { payload })`. With `prepared` values, it is `name: { prepare, reducer }`. */
  write(
    name: string,
    params: t.Node[],
    body: t.Statement[],
    prepared: Prepared[] = [],
    searches: Call[] = [],
  ): t.ObjectMember {
    const { unit } = this.#names
    for (const search of searches) {
      const list = rootOf(methodCall(search)!.object)
      list.extra = { ...list.extra, isSearched: true }
      unit.source.explain(
        search,
        'A draft’s items are not the objects that components hold, so this looks in `current(state)`. Passing an id is simpler.',
        'pinia-and-redux',
        this.#names.term,
      )
    }
    const state = invent('state', { fallback: 'draft' })
    const taken = new Set(params.flatMap(declaredBy).map((id) => id.name))
    const extras = prepared.map(({ node, name, type }, index) => {
      const variable = invent(taken.has(name) ? `${name}${index + 2}` : name)
      taken.add(variable.name)
      this.#tree.replace(node, use(variable))
      return { variable, node, parameter: annotate(use(variable), toAnnotation(type)) }
    })
    const block = this.#onDraft(t.blockStatement(body.map(copyWithComments)), state)
    // Another action may call this one, and needs it as it was.
    for (const { variable, node } of extras)
      for (const step of body)
        rewrite(step, (next) => (variableOf(next) === variable ? node : undefined))
    const all = [...params, ...extras.map(({ parameter }) => parameter)]
    const parameters = [use(state), ...(all.length > 0 ? [payloadOf(all, unit)] : [])]
    if (extras.length === 0) return t.objectMethod('method', keyNode(name), parameters, block)

    const entries = [
      ...params.flatMap(declaredBy).map((id) => property(id.name, variableOf(id)!)),
      ...extras.map(({ variable, node }) => property(variable.name, clone(node))),
    ]
    const payload = entries.length === 1 ? entries[0]!.value : t.objectExpression(entries)
    const prepare = t.arrowFunctionExpression(
      params.map(clone) as t.Identifier[],
      expression`{ payload: ${payload} }`,
    )
    return property(
      name,
      t.objectExpression([
        property('prepare', prepare),
        t.objectMethod('method', keyNode('reducer'), parameters, block),
      ]),
    )
  }
}
