import * as t from '@babel/types'
import { passedTypes, usages } from '../../1-read/component/contract'
import { statement } from '../../syntax/code'
import { toName } from '../../syntax/names'
import { variablesIn } from '../../syntax/nodes'
import { is } from '../../syntax/type'
import { invent, mark, use, variableOf } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import type { Context } from './context'
import type { Draft } from './draft'

/** Tells a child component how this parent uses it. */
export function tellChild({ target }: Draft, usage: string, { component }: Context): void {
  for (const { path, contract } of target.choices ?? [target]) {
    if (path && contract) usages.add(component.source.project.facts, path, usage)
  }
}

export const passAttribute = (draft: Draft, name: string, context: Context): void =>
  tellChild(draft, `attribute ${name}`, context)

export function notePassed(
  { target }: Draft,
  name: string,
  { value }: t.JSXAttribute,
  { component, types, prelude }: Context,
): void {
  const given = t.isJSXExpressionContainer(value)
    ? value.expression
    : (value ?? t.booleanLiteral(true))
  if (variableOf(given) && target.contract?.watches) mark(given, 'watched')
  const type = types.of(given)
  // A literal is a new object at each render, which the child would take for a change.
  if (
    target.contract?.watches &&
    t.isJSXExpressionContainer(value) &&
    (t.isObjectExpression(given) || t.isArrayExpression(given))
  ) {
    const isConstant = variablesIn(given).length === 0
    const kept = invent(toName(name), isConstant ? {} : { role: 'derived' })
    if (isConstant) component.unit.hoist(at(statement`const ${kept} = ${given}`, given))
    else if (!prelude) component.unit.body.push(at(statement`const ${kept} = ${given}`, given))
    else
      component.source.manual(
        given,
        'This is a new object at each render, so the child’s watchers on it will run each time.',
        'rerenders',
      )
    if (isConstant || !prelude) value.expression = mark(use(kept), 'watched')
  }
  const isRecursive = target.path === component.source.path
  if (target.path && !isRecursive && !is(type, 'unknown'))
    passedTypes.add(component.source.project.facts, `${target.path} ${name}`, type)
}
