import * as t from '@babel/types'
import { passedTypes, usages } from '../../1-read/component/contract'
import { statement, tsType } from '../../syntax/code'
import { toName } from '../../syntax/names'
import { variablesIn } from '../../syntax/nodes'
import { is } from '../../syntax/type'
import { invent, mark, use, variableOf } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import type { Context } from './context'
import { calling, type Draft } from './draft'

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

/** Hands an element the attributes that the parent set and no prop declares. `isExplicit` is `v-bind="$attrs"`. */
export function receiveAttributes(draft: Draft, context: Context, isExplicit: boolean): void {
  const { component } = context
  const { signature, source } = component
  const given = component.used('attribute')
  if (!isExplicit && given.length === 0) return
  const isWanted = (name: string, isOwn: boolean) => (isExplicit ? isOwn : given.includes(name))
  const taken = new Set<string>()
  const take = (name: string, type?: t.TSType) => {
    taken.add(name)
    return use(signature.ensure('attribute', name, { type }).variable)
  }

  if (isWanted('className', draft.classes.length > 0))
    draft.classes.push(take('className', t.tsStringKeyword()))
  if (isWanted('style', draft.styles.length > 0))
    draft.styles.push(t.spreadElement(take('style', source.imports.type('react', 'CSSProperties'))))
  const isFree = (name: string) =>
    !signature.all().some((entry) => entry.name === name && entry.kind !== 'attribute')
  for (const name of draft.handled())
    if (name !== 'ref' && isFree(name) && isWanted(name, true))
      draft.on(name, calling(take(name)), {})
  for (const name of given) passAttribute(draft, name, context)
  source.explain(
    draft.node,
    'Nothing falls through in React: the component takes the parent’s attributes as props, and puts them here.',
    'attrs',
    '$attrs',
  )
  if (!isExplicit && given.every((name) => taken.has(name))) return

  const clash = given.find((name) => !isFree(name))
  if (clash)
    source.manual(
      draft.node,
      `A parent’s \`${clash}\` fell through in Vue, but is one of this component’s own props in React.`,
      'attrs',
      '$attrs',
    )
  draft.spread(use(signature.restVariable()))
  const { tag, isComponent } = draft.target
  const of = isComponent
    ? variableOf(tag)?.imported && t.tsTypeQuery(use(variableOf(tag)!))
    : t.isJSXIdentifier(tag) && !variableOf(tag) && t.tsLiteralType(t.stringLiteral(tag.name))
  const props = of && source.imports.type('react', 'ComponentProps', clone(of))
  signature.rest!.target ??= props ? (isComponent ? tsType`Partial<${props}>` : props) : undefined
}
