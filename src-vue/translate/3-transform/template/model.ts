import * as t from '@babel/types'
import { changeOf } from '../../2-analyse/writes'
import { isMember, isSame, keyOf, methodCall, optionOf, rootOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { isDirective, textOfDirective, type DirectiveNode, type Prop } from '../../syntax/template'
import type { Type } from '../../syntax/type'
import { isMarked, variableOf, type Variable } from '../../syntax/variable'
import { contains } from '../../syntax/walk'
import type { Context } from './context'
import type { Draft } from './draft'

/** One `v-model`, for the function that binds its kind of field. */
export interface Model {
  draft: Draft
  context: Context
  prop: DirectiveNode
  type: Type
  modifiers: string[]
  read(): t.Expression
  /** Adds the handler that assigns. `isExact` says that the value has the model's own type. */
  write(name: string, value: (event: Variable) => t.Expression, isExact?: boolean): void
}

/** Nothing but this field changes the model, apart from the script's writes that `isHarmless` allows. */
export function isSoleWriter(
  { context, prop, read }: Model,
  isHarmless: (value: t.Node | undefined) => boolean = () => false,
): boolean {
  const root = variableOf(rootOf(read()))
  if (root?.role !== 'state') return false
  const { tree, elements } = context
  function changesModel(write: t.Node | undefined): boolean {
    if (!write) return false
    const { target, isMethod } = mutationAt(write)!
    const value = isMethod ? methodCall(write)!.args[1] : (write as t.AssignmentExpression).right
    if (isSame(target, read()))
      return !t.isAssignmentExpression(write, { operator: '=' }) || !isHarmless(value)
    return (
      contains(read(), (part) => isSame(part, target)) &&
      !isHarmless(optionOf(value, keyOf(read()) ?? ''))
    )
  }
  const isHandedOn = (node: t.Node) =>
    isMarked(node, 'bareRef') || (!root.isRef && !isMember(tree.parent(node)))
  const path = `(?<![\\w$.])${root.name.replaceAll('$', '\\$')}\\b[\\w$.[\\]]*`
  const patterns: Record<string, RegExp> = {
    model: new RegExp(path),
    on: new RegExp(`${path}\\s*([-+*]?=(?!=)|\\+\\+|--${root.isRef ? '' : '|[,)]'})`),
  }
  const mayWrite = (other: Prop) =>
    isDirective(other) &&
    other !== prop &&
    (other.name === 'on' ||
      !isMember(read()) ||
      textOfDirective(other) === textOfDirective(prop)) &&
    patterns[other.name]?.test(textOfDirective(other))
  return (
    !tree.uses(root).some((node) => changesModel(changeOf(node, tree)) || isHandedOn(node)) &&
    !elements.some(({ props }) => props.some(mayWrite))
  )
}
