import * as t from '@babel/types'
import type { Component } from '../../1-read/component/component'
import { ROOT_REF, templateRef } from '../../1-read/component/instance'
import { vueCall } from '../../1-read/vue-names'
import { surveyOf } from '../../2-analyse/survey'
import { toAnnotation, typeOfFunction } from '../../2-analyse/types/annotation'
import { expression, keyNode, namedType, property, statement, tsType } from '../../syntax/code'
import { bare, keyOf, valueOf } from '../../syntax/nodes'
import { expressionOf } from '../../syntax/statements'
import { isReactive, mark, use, variableOf } from '../../syntax/variable'
import { at, clone, inherit, walk } from '../../syntax/walk'

/** `defineExpose` is `useImperativeHandle`. The Options API exposes whatever a parent reaches for. */
export function exposeToParent(component: Component): void {
  const { unit, source, signature, scope } = component
  const node = unit.body.find((next) => vueCall(expressionOf(next)) === 'defineExpose')
  const reached = component.used('member').filter((name) => scope.has(name))
  const given = node ? bare((expressionOf(node) as t.CallExpression).arguments[0]) : undefined
  if (!node && (component.isClosed || reached.length === 0)) return
  if (given && !t.isObjectExpression(given)) return
  const object =
    given ??
    t.objectExpression(node ? [] : reached.map((name) => property(name, use(scope.get(name)!))))
  if (component.used('member').includes('$el'))
    object.properties.push(
      t.objectMethod(
        'get',
        t.identifier('$el'),
        [],
        t.blockStatement([statement`return ${templateRef(component, ROOT_REF, unit.node)}`]),
      ),
    )
  walk(
    object,
    (next) =>
      void (
        variableOf(next)?.role !== 'element' &&
        variableOf(next) &&
        mark(next, 'bareRef', false)
      ),
  )

  const { tree, types } = surveyOf(unit)
  const isReadAtOnce = component.used('fresh').length > 0
  const members = object.properties.flatMap((item) => {
    if (t.isSpreadElement(item)) return []
    if (keyOf(item) === '$el')
      return t.tsPropertySignature(keyNode('$el'), t.tsTypeAnnotation(tsType`HTMLElement | null`))
    const value = valueOf(item)
    const target = t.isFunction(value) ? value : tree.functionOf(variableOf(value))
    if (target)
      unit.shared.set(t.isObjectMethod(item) ? item : value, isReadAtOnce ? 'later' : 'shared')
    else if (isReadAtOnce && isReactive(variableOf(value))) {
      const getter = at(
        t.objectMethod(
          'get',
          item.key as t.Expression,
          [],
          t.blockStatement([t.returnStatement(value)]),
        ),
        item,
      )
      object.properties[object.properties.indexOf(item)] = getter
      unit.shared.set(getter, 'later')
    }
    if (variableOf(value)?.role === 'element')
      source.manual(
        item,
        'The parent gets this ref itself, so it must read `current`.',
        'template-refs',
        'defineExpose',
      )
    const type = target
      ? typeOfFunction(target, types)
      : clone(variableOf(value)?.annotation ?? toAnnotation(types.of(value)))
    return t.tsPropertySignature(keyNode(keyOf(item) ?? ''), t.tsTypeAnnotation(type))
  })

  component.handle = `${component.name}Handle`
  unit.hoist(
    at(
      t.exportNamedDeclaration(
        t.tsInterfaceDeclaration(
          t.identifier(component.handle),
          null,
          null,
          t.tsInterfaceBody(members),
        ),
      ),
      node ?? unit.node,
    ),
  )
  const { variable } = signature.ensure('attribute', 'ref', {
    type: source.imports.type('react', 'Ref', namedType(component.handle)),
  })
  const create = expression`() => ${object}`
  unit.shared.set(create, 'shared')
  // As a declaration it is not taken for one of setup's side effects.
  const holder = statement`const ${{ name: 'handle', stability: 'fixed' }} = ${source.react('useImperativeHandle')}(${variable}, ${create})`
  if (node) unit.body[unit.body.indexOf(node)] = inherit(holder, node)
  else unit.body.push(at(holder, unit.node))
  unit.finishers.push(() => {
    unit.body = unit.body.map((next) =>
      next === holder
        ? inherit(
            t.expressionStatement((holder as t.VariableDeclaration).declarations[0]!.init!),
            holder,
          )
        : next,
    )
  })
  source.explain(
    node ?? unit.node,
    '`ref` is a prop, and `useImperativeHandle` says what the parent finds in it.',
    'template-refs',
    'defineExpose',
  )
}
