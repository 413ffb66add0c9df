import * as t from '@babel/types'
import { expression, member, optional } from '../../syntax/code'
import {
  chainAt,
  directive,
  isBlank,
  isComment,
  isElement,
  staticValue,
  type ElementNode,
  type TemplateChildNode,
} from '../../syntax/template'
import { use } from '../../syntax/variable'
import { mayBeMissing, valueFrom, type Context } from './context'
import { readLoop } from './v-for'

const ALWAYS = undefined

function presenceOfElement(node: ElementNode, context: Context): t.Expression | undefined {
  const prop = directive(node, 'for')
  if (prop) {
    const loop = readLoop(prop, context)
    const inner = presenceOfElement(
      { ...node, props: node.props.filter((other) => other !== prop) } as ElementNode,
      loop.inner,
    )
    if (inner || !loop.list)
      return expression`${loop.map(inner ?? t.booleanLiteral(true))}.some(Boolean)`
    const length = member(loop.list, 'length')
    return mayBeMissing(loop.list, context) ? optional(length) : expression`${length} > 0`
  }
  if (node.tag === 'template') return presenceOf(node.children, context)
  if (node.tag !== 'slot' || node.children.length > 0) return ALWAYS
  const entry = context.component.signature.find('slot', staticValue(node, 'name') ?? 'default')
  return entry && use(entry.variable)
}

/** The test for whether slot content renders anything, or nothing if it always does. Vue shows the fallback if not. */
export function presenceOf(given: TemplateChildNode[], context: Context): t.Expression | undefined {
  const nodes = given.filter((node) => !isBlank(node) && !isComment(node))
  const tests: t.Expression[] = []
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]
    if (!isElement(node)) return ALWAYS
    const { branches, end } = directive(node, 'if')
      ? chainAt(nodes, index)
      : { branches: [node], end: index }
    index = end
    const test = branches.reduceRight<t.Expression | undefined>((otherwise, branch) => {
      const prop = directive(branch, 'if') ?? directive(branch, 'else-if')
      const inner = presenceOfElement(branch, context)
      if (!prop) return inner
      const condition = valueFrom(prop, context)
      if (t.isBooleanLiteral(otherwise))
        return inner ? expression`${condition} && ${inner}` : condition
      if (!inner) return otherwise && expression`${condition} || ${otherwise}`
      return expression`${condition} ? ${inner} : ${otherwise ?? t.booleanLiteral(true)}`
    }, t.booleanLiteral(false))
    if (!test) return ALWAYS
    tests.push(test)
  }
  return tests.length > 0
    ? tests.reduce((all, test) => t.logicalExpression('||', all, test))
    : ALWAYS
}
