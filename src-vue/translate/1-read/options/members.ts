// The options that declare members of `this`, in a component or a Pinia store, as setup's statements.
import * as t from '@babel/types'
import { declareFunction, expression, statement, withTypeArgument } from '../../syntax/code'
import { toName } from '../../syntax/names'
import {
  bare,
  isCallback,
  isHookCall,
  keyOf,
  optionOf,
  valueOf,
  type Call,
} from '../../syntax/nodes'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, inherit } from '../../syntax/walk'
import { referenceOf } from '../declared-types'
import { makerOf } from '../project/project'
import type { Source } from '../project/source'
import { vueFunction } from '../vue-names'
import { replaceThis, takeParameter, valueOfRef } from './this'

export class Members {
  readonly instance: Variable = { name: 'this' }
  readonly variables = new Map<string, Variable>()
  readonly body: t.Statement[] = []
  #refs = new Set<Variable>()
  #fromData = new Set<string>()
  #source: Source

  /** `other` answers for the members that no option declares. */
  constructor(source: Source, other: (key: string, place: t.Node) => t.Expression | undefined) {
    this.#source = source
    this.instance.member = (key, place) => {
      const variable = this.variables.get(key)
      if (!variable) return other(key, place)
      return this.#refs.has(variable) ? valueOfRef(variable) : use(variable)
    }
  }

  /** An option's entries. `onSpread` says whether it understood one. */
  entries(option: t.Node | undefined, onSpread?: (spread: t.SpreadElement) => boolean) {
    const literal = bare(option)
    const items = t.isObjectExpression(literal)
      ? literal.properties
      : literal
        ? [t.spreadElement(literal as t.Expression)]
        : []
    return items.flatMap((item) => {
      if (!t.isSpreadElement(item) && keyOf(item) !== undefined)
        return { key: keyOf(item)!, value: valueOf(item), item }
      if (!t.isSpreadElement(item) || !onSpread?.(item))
        this.keep(
          t.isSpreadElement(item) ? item.argument : t.objectExpression([item]),
          'These members are not written out here, so they are not translated.',
        )
      return []
    })
  }

  /** Leaves code that has no translation in the output, under a TODO. */
  keep(value: t.Expression, message: string, name?: string): void {
    const place = t.isObjectExpression(value) && !value.loc ? value.properties[0]! : value
    this.#source.manual(place, message, 'class-components', name)
    this.body.push(
      at(
        statement`const ${invent(name ? toName(name) : 'untranslated', { stability: 'fixed' })} = ${value}`,
        place,
      ),
    )
  }

  declare(key: string, isRef: boolean): Variable {
    const variable: Variable = { name: toName(key) }
    this.variables.set(key, variable)
    if (isRef) this.#refs.add(variable)
    return variable
  }

  /** Makes a ref that is declared elsewhere a member. */
  adopt(key: string, ref: Variable): void {
    this.variables.set(key, ref)
    this.#refs.add(ref)
  }

  isRef = (variable: Variable): boolean => this.#refs.has(variable)

  bound<T extends t.Node>(value: T): T {
    if (t.isFunction(value)) replaceThis(value, this.instance)
    return value
  }

  readState(option: t.Node | undefined, fieldType?: (key: string) => t.TSType | undefined): void {
    if (!option) return
    let object: t.Node | null | undefined = option
    if (isCallback(option)) {
      takeParameter(this.bound(option), this.instance)
      const body = t.isBlockStatement(option.body)
        ? option.body.body
        : [t.returnStatement(option.body)]
      const last = body.at(-1)
      this.body.push(...body.slice(0, -1))
      object = t.isReturnStatement(last) ? last.argument : undefined
    }
    for (const { key, value, item } of this.entries(object ?? undefined)) {
      this.#fromData.add(key)
      const shared = variableOf(value)?.imported && this.#source.declared(variableOf(value))
      if (shared && /^(ref|reactive)$/.test(makerOf(shared))) {
        if (makerOf(shared) === 'ref') this.adopt(key, variableOf(value)!)
        else this.variables.set(key, variableOf(value)!)
        continue
      }
      // A store or the router is already reactive, and `data` only gives it a name.
      if (
        isHookCall(value) &&
        /(Store|Router?)$/.test(((value as Call).callee as t.Identifier).name ?? '')
      ) {
        this.body.push(inherit(statement`const ${this.declare(key, false)} = ${value}`, item))
        continue
      }
      const isCast =
        t.isTSAsExpression(value) &&
        referenceOf(value.typeAnnotation)?.name !== 'const' &&
        (t.isLiteral(value.expression) || t.isArrayExpression(value.expression))
      const create = withTypeArgument(
        expression`${vueFunction('ref')}(${isCast ? value.expression : value})`,
        isCast ? value.typeAnnotation : fieldType?.(key),
      )
      this.body.push(inherit(statement`const ${this.declare(key, true)} = ${create}`, item))
    }
  }

  readComputed(option: t.Node | undefined, onSpread?: (spread: t.SpreadElement) => boolean): void {
    for (const { key, value, item } of this.entries(option, onSpread)) {
      // Data of the same name hides a computed.
      if (this.#fromData.has(key)) continue
      const [getter, setter] = [optionOf(value, 'get') ?? value, optionOf(value, 'set')]
      if (isCallback(getter)) takeParameter(this.bound(getter), this.instance)
      const given = setter ? expression`{ get: ${getter}, set: ${this.bound(setter)} }` : getter
      this.body.push(
        inherit(
          statement`const ${this.declare(key, true)} = ${vueFunction('computed')}(${given})`,
          item,
        ),
      )
    }
  }

  readMethods(option: t.Node | undefined, onSpread?: (spread: t.SpreadElement) => boolean): void {
    for (const { key, value, item } of this.entries(option, onSpread)) {
      if (t.isIdentifier(value) && value.extra?.variable) {
        this.variables.set(key, value.extra.variable as Variable)
        continue
      }
      // `debounce(function () { this... })` passes the instance on.
      if (t.isCallExpression(value))
        value.arguments = value.arguments.map((arg) =>
          t.isFunctionExpression(arg)
            ? Object.assign(
                t.arrowFunctionExpression(arg.params, this.bound(arg).body, arg.async),
                { loc: arg.loc },
              )
            : arg,
        )
      const variable = this.declare(key, false)
      this.body.push(
        inherit(
          isCallback(value)
            ? declareFunction(variable, this.bound(value))
            : statement`const ${variable} = ${value}`,
          item,
        ),
      )
    }
  }
}
