import * as t from '@babel/types'
import { bodyOf, declareFunction, member, statement } from '../../syntax/code'
import { bare, isCallback, isMember, keyOf, valueOf } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { invent, mark, use, variableOf, type Variable } from '../../syntax/variable'
import { at, inherit } from '../../syntax/walk'
import type { Component } from '../component/component'
import { asEmit } from '../component/emits'
import { asAttrs, asProps, asSlots } from '../component/instance'
import { destructureProps } from '../component/props'
import { vueCall, vueFunction } from '../vue-names'

function readContext(component: Component, parameter: t.Node): void {
  const makers: Record<string, (variable: Variable) => Variable> = {
    emit: (variable) => asEmit(variable, component),
    attrs: (variable) => asAttrs(variable, component),
    slots: (variable) => asSlots(variable, component),
    expose: (variable) =>
      Object.assign(variable, { imported: vueFunction('defineExpose').imported }),
  }
  if (t.isObjectPattern(parameter)) {
    for (const item of parameter.properties)
      if (t.isObjectProperty(item) && variableOf(item.value))
        makers[keyOf(item) ?? '']?.(variableOf(item.value)!)
  } else if (variableOf(parameter)) {
    variableOf(parameter)!.member = (key) => makers[key] && use(makers[key]({ name: key }))
  }
}

/** An object that has been spread has a variable for each field. */
function fieldNamed(owner: Variable, key: string, place: t.Node): t.Expression {
  const read = owner.member?.(key, place)
  return isMember(read)
    ? mark(read.object as t.Expression, 'bareRef', false)
    : (read ?? member(owner, key))
}

/** The names in a returned object, with statements for those that are not variables yet. */
export function namesReturned(
  returned: t.ObjectExpression,
  body: t.Statement[],
  onUnknown: (node: t.Node) => void,
): Map<string, Variable> {
  const names = new Map<string, Variable>()
  for (const item of returned.properties) {
    if (t.isSpreadElement(item)) {
      const owner =
        vueCall(item.argument) === 'toRefs'
          ? (item.argument as t.CallExpression).arguments[0]
          : undefined
      const init = body
        .map(declaratorOf)
        .find((declarator) => owner && variableOf(declarator?.id) === variableOf(owner))?.init
      const fields = t.isCallExpression(init) ? bare(init.arguments[0]) : undefined
      if (!t.isObjectExpression(fields)) onUnknown(item)
      else
        for (const key of fields.properties.flatMap((field) => keyOf(field) ?? []))
          names.set(key, { name: key, alias: () => fieldNamed(variableOf(owner)!, key, item) })
      continue
    }
    const [key, value] = [keyOf(item), valueOf(item)]
    if (key === undefined) onUnknown(item)
    else if (variableOf(value)) names.set(key, variableOf(value)!)
    else {
      const variable = invent(key)
      names.set(key, variable)
      body.push(
        inherit(
          isCallback(value)
            ? declareFunction(variable, value)
            : at(statement`const ${variable} = ${value}`, item),
          item,
        ),
      )
    }
  }
  return names
}

/** The statements of `setup()`. What it returns goes into the template's scope. */
export function readSetupFunction(component: Component, setup: t.Function): t.Statement[] {
  const { source } = component
  const [props, context] = setup.params
  if (t.isObjectPattern(props)) destructureProps(component, props)
  else if (variableOf(props)) asProps(variableOf(props)!, component)
  if (context) readContext(component, context)

  const body = t.isBlockStatement(setup.body) ? [...bodyOf(setup)] : [t.returnStatement(setup.body)]
  const last = body.at(-1)
  if (!t.isReturnStatement(last)) return body
  body.pop()
  const flag = (node: t.Node) =>
    source.manual(
      node,
      'Only names written out in the returned object reach the JSX: declare the others, or turn a render function into JSX.',
      'jsx',
      'setup',
    )
  if (t.isObjectExpression(last.argument)) {
    for (const [name, variable] of namesReturned(last.argument, body, flag))
      component.scope.set(name, variable)
  } else if (last.argument) {
    flag(last)
    body.push(at(statement`const ${invent('render')} = ${last.argument}`, last))
  }
  return body
}
