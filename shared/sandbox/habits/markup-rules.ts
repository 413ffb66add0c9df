import type { Node } from '@babel/types'
import { isFunction, walk, type Path } from '../compile/walk'
import { HABITS } from './catalogue'
import type { Habit } from './habit'
import { calleeName, functionAround, functionOf, resolve, rootName, stateOf } from './scope'

const DIRECTIVES: [RegExp, Habit][] = [
  [/^v-(if|else)\b/, HABITS.vIf],
  [/^v-show\b/, HABITS.vShow],
  [/^v-for\b/, HABITS.vFor],
  [/^v-model\b/, HABITS.vModel],
  [/^v-html\b/, HABITS.vHtml],
  [/^(@|v-on\b)/, HABITS.vOn],
  [/^(#|v-slot\b)/, HABITS.slot],
  // `disabled :value` parses, as one name with a namespace.
  [/^(:|v-bind\b)|\s:/, HABITS.vBind],
  [/^v-/, HABITS.directive],
]

/** True only when a call surely gives no function: `onClick={makeHandler(id)}` is fine. */
function givesNoHandler(call: Node, from: Path, depth = 0): boolean {
  if (call.type === 'AssignmentExpression' || call.type === 'UpdateExpression') return true
  if (call.type !== 'CallExpression') return false
  const name = calleeName(call) ?? ''
  const binding = resolve(name, from)
  const declared = binding && functionOf(binding)
  if (!declared) {
    return (
      stateOf(binding)?.isSetter === true ||
      /^(alert|dispatch)$/.test(name) ||
      rootName(call.callee) === 'console'
    )
  }

  const { body, async } = declared as Node & { body: Node; async: boolean }
  if (async) return true
  if (body.type !== 'BlockStatement') {
    return (
      !isFunction(body) &&
      depth < 3 &&
      givesNoHandler(body, { node: declared, parent: binding.scope }, depth + 1)
    )
  }
  let returnsValue = false
  walk({ node: declared }, (path) => {
    if (path.node.type === 'ReturnStatement' && path.node.argument) {
      returnsValue ||= functionAround(path)?.node === declared
    }
  })
  return !returnsValue
}

/** `source` is the text as written, where a repaired attribute still has its Vue name. */
export function markupHabit(path: Path, source: string): Habit | undefined {
  const { node, parent } = path
  const textOf = ({ start, end }: Node): string => source.slice(start!, end!)

  if (node.type === 'JSXOpeningElement') {
    const tag = textOf(node.name)
    return tag === 'slot' ? HABITS.slot : tag === 'template' ? HABITS.template : undefined
  }
  if (node.type === 'JSXExpressionContainer' && parent?.node.type !== 'JSXAttribute') {
    return node.expression.type === 'ObjectExpression' ? HABITS.mustache : undefined
  }
  if (node.type !== 'JSXAttribute' || parent?.node.type !== 'JSXOpeningElement') return undefined

  const name = textOf(node.name)
  const directive = DIRECTIVES.find(([pattern]) => pattern.test(name))
  if (directive) return directive[1]

  const value = node.value?.type === 'JSXExpressionContainer' ? node.value.expression : node.value
  if (/^on[A-Z]/.test(name) && value && givesNoHandler(value, path)) return HABITS.calledHandler

  // A component may name its props as it likes, and a custom element takes `class`.
  if (!/^[a-z]\w*$/.test(textOf(parent.node.name))) return undefined
  if (name === 'class' || name === 'for') return HABITS[name]
  const isString = value?.type === 'StringLiteral' || value?.type === 'TemplateLiteral'
  return name === 'style' && isString ? HABITS.styleString : undefined
}
