import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { listBehind, waysOfChanging } from '../../2-analyse/places/changes'
import { reach } from '../../2-analyse/reach'
import { showsTwice } from '../../2-analyse/repeats'
import { needs, shapes, type Shape } from '../../2-analyse/shape'
import { surveyOf } from '../../2-analyse/survey'
import { annotate, arrow, expression, property, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { bare, isHookCall, keyOf, rootOf, valueOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { isPlainValue, isPrimitive, only } from '../../syntax/type'
import { invent, isMarked, isReactive, mark, use, variableOf } from '../../syntax/variable'
import { at, clone, contains } from '../../syntax/walk'

/** Another hook's whole result is shared member by member. */
function spelledOut(value: t.Expression): t.Expression {
  const entriesOf = (node: t.Node) =>
    variableOf(node)?.keys?.map((name) => property(name, variableOf(node)!.member!(name, node)!))
  const entries = entriesOf(bare(value))
  if (entries) return at(t.objectExpression(entries), value)
  if (t.isObjectExpression(value))
    value.properties = value.properties.flatMap(
      (item): t.ObjectExpression['properties'] =>
        (t.isSpreadElement(item) && entriesOf(item.argument)) || [item],
    )
  return value
}

/** Describes a value for the files that receive it, and adds what they have asked for. */
export function give(unit: Unit, key: string, given: t.Expression): t.Expression {
  const value = spelledOut(given)
  const { source } = unit
  const { tree, types } = surveyOf(unit)
  const needed = needs.get(source.project.facts, key)
  const group = bare(value)
  const isGroup = t.isObjectExpression(group) || t.isArrayExpression(group)
  const fields = new Map<string, t.Expression>()
  if (t.isArrayExpression(group))
    group.elements.forEach((item, index) => t.isExpression(item) && fields.set(String(index), item))
  for (const [index, item] of t.isObjectExpression(group) ? group.properties.entries() : []) {
    if (t.isSpreadElement(item) || !keyOf(item))
      source.manual(
        item,
        'List what is shared by name, so that its users can be translated with it.',
        'composables',
      )
    else {
      if (t.isObjectMethod(item))
        (group as t.ObjectExpression).properties[index] = at(
          property(
            keyOf(item)!,
            Object.assign(t.arrowFunctionExpression(item.params, item.body, item.async), {
              loc: item.loc,
            }),
          ),
          item,
        )
      fields.set(
        keyOf(item)!,
        valueOf((group as t.ObjectExpression).properties[index] as t.ObjectProperty),
      )
    }
  }
  if (!isGroup) fields.set('', value)

  for (const [name, node] of fields)
    if (
      t.isFunction(node) ||
      tree.functionOf(variableOf(node)) ||
      (variableOf(node)?.foreign && !variableOf(node)!.role)
    )
      unit.shared.set(node, needed.includes(`late ${name}`) ? 'later' : 'shared')
  const extras = new Map<string, t.Expression>()
  function describe(name: string, node: t.Expression): Shape {
    const variable = variableOf(node)
    const target = t.isFunction(node) ? node : tree.functionOf(variable)
    if (unit.shared.has(node)) {
      const changes =
        !target ||
        reach(target, tree, 'now').some(
          (next) =>
            variableOf(next)?.foreign ||
            (mutationAt(next) && isReactive(variableOf(rootOf(mutationAt(next)!.target)))),
        )
      return {
        kind: 'function',
        changesState: changes,
        accumulates: target
          ? showsTwice(target, unit, tree).length > 0
          : variable!.foreign!.accumulates === true,
        type: types.of(node),
        arity: target?.params.length,
      }
    }
    const isRef = isMarked(node, 'bareRef')
    const type = types.of(node)
    if (variable && needed.includes(`element ${name}`)) {
      Object.assign(variable, {
        role: 'element',
        annotation: t.tsAnyKeyword(),
        type: only('instance'),
      })
      Object.assign(unit.findDeclarator(variable) ?? {}, { init: t.nullLiteral() })
      return { kind: 'value', isRef, isWritable: false, type: only('instance') }
    }
    if (!isReactive(variable) || (!isRef && isPrimitive(type))) {
      if (
        !isHookCall(node) &&
        contains(node, (next) => isReactive(variableOf(next)) && !isMarked(next, 'bareRef'))
      )
        source.manual(
          node,
          'Vue shares the first value of this, but React shares the latest: keep it in state if it must not change.',
          'provide-inject',
        )
      return { kind: 'plain', type }
    }

    mark(mark(node, 'bareRef', false), 'watched')
    const isWritable = variable.role === 'state' || variable.writer !== undefined
    if (isWritable && needed.includes(`set ${name}`)) {
      const next = invent('value')
      const setter = arrow(
        [annotate(use(next), source.allowsTypes ? t.tsTypeQuery(use(variable)) : undefined)],
        [statement`${variable} = ${next}`],
      )
      unit.shared.set(setter, 'shared')
      extras.set(prefixed('set', name), setter)
    }
    if (needed.includes(`get ${name}`)) {
      const getter = arrow([], [statement`return ${clone(node)}`])
      unit.shared.set(getter, 'later')
      extras.set(prefixed('get', name), getter)
    }
    const list = listBehind(variable, unit, { tree, types })
    const ways = isPlainValue(type) ? [] : waysOfChanging(node, unit, { tree, types })
    return {
      kind: 'value',
      isRef,
      isWritable,
      type,
      ways,
      viewOf: [...fields].find(([, other]) => list && variableOf(other) === list)?.[0],
    }
  }

  const described = Object.fromEntries(
    [...fields].map(([name, node]) => [name, describe(name, node)]),
  )
  shapes.set(
    source.project.facts,
    key,
    isGroup
      ? { kind: 'group', isList: t.isArrayExpression(group), fields: described }
      : described['']!,
  )
  if (extras.size === 0) return value
  unit.node.returnType = null
  if (t.isObjectExpression(group))
    return t.objectExpression([
      ...group.properties,
      ...[...extras].map(([name, extra]) => property(name, extra)),
    ])
  const list = t.isArrayExpression(group)
    ? t.arrayExpression([
        ...group.elements,
        t.objectExpression([...extras].map(([name, extra]) => property(name, extra))),
      ])
    : t.arrayExpression([value, ...['set', 'get'].flatMap((name) => extras.get(name) ?? [])])
  return source.allowsTypes && key.includes('#') ? expression`${list} as const` : list
}
