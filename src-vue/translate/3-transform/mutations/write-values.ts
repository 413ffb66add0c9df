import * as t from '@babel/types'
import { expression, statement } from '../../syntax/code'
import { keyOf, methodCall } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { invent, use, variableOf } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'

/** Works a value out ahead of the statement that uses it. */
export function hoistValue(value: t.Expression, name: string, before: t.Statement[]): t.Expression {
  const variable = invent(name)
  before.push(at(statement`const ${variable} = ${value}`, value))
  return use(variable)
}

/** Adds the write to `before` as a statement, and gives what it evaluated to. */
export function valueOfWrite(node: t.Expression, before: t.Statement[]): t.Expression {
  const target = mutationAt(node)!.target as t.Expression
  const write = at(t.expressionStatement(node), node)
  const name = variableOf(target)?.name ?? keyOf(target)
  const ahead = (value: t.Expression, label: string) => {
    const result = hoistValue(value, label, before)
    before.push(write)
    return result
  }
  const behind = (value: t.Expression) => {
    before.push(write)
    return value
  }

  if (t.isAssignmentExpression(node, { operator: '=' })) {
    let { right } = node
    while (t.isAssignmentExpression(right, { operator: '=' })) right = right.right
    const isFixed =
      (t.isLiteral(right) && !t.isTemplateLiteral(right)) ||
      (t.isIdentifier(right) && !variableOf(right)?.role)
    if (!isFixed) node.right = hoistValue(node.right, 'value', before)
    return behind(clone(isFixed ? right : node.right))
  }
  if (t.isUpdateExpression(node) && !node.prefix)
    return ahead(clone(target), /id$/i.test(name ?? '') ? 'id' : 'previous')
  if (t.isUnaryExpression(node)) return behind(t.booleanLiteral(true))

  const { name: method, args } = methodCall(node) ?? { name: '', args: [] }
  switch (method) {
    case 'pop':
      return ahead(expression`${clone(target)}.at(-1)`, 'last')
    case 'shift':
      return ahead(expression`${clone(target)}[0]`, 'first')
    case 'splice':
      return ahead(
        expression`[...${clone(target)}].splice(${args.slice(0, 2).map(clone)})`,
        'removed',
      )
    case 'delete':
      return ahead(expression`${clone(target)}.has(${args.map(clone)})`, 'wasThere')
    case 'push':
    case 'unshift':
      return behind(expression`${clone(target)}.length`)
    default:
      return behind(clone(target))
  }
}
