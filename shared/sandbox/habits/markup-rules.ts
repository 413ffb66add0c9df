import type { NodePath } from '@babel/traverse'
import type { Node } from '@babel/types'
import { HABITS } from './catalogue'
import type { Habit } from './habit'
import { bindingOf, calleeName, child, functionOf, stateAt } from './scope'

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
function givesNoHandler(call: NodePath, depth = 0): boolean {
  if (call.isAssignmentExpression() || call.isUpdateExpression()) return true
  if (call.type !== 'CallExpression') return false
  const callee = child(call, 'callee')
  const binding = bindingOf(callee)
  const declared = binding && functionOf(binding)
  if (!declared) {
    const isKnown =
      /^(alert|dispatch)$/.test(calleeName(call.node) ?? '') ||
      callee.matchesPattern('console', true)
    return isKnown || stateAt(callee, 'setter') !== undefined
  }

  if (declared.node.async) return true
  const body = child(declared, 'body')
  if (body.type !== 'BlockStatement') return depth < 3 && givesNoHandler(body, depth + 1)
  let returnsValue = false
  body.traverse({
    Function: (inner) => inner.skip(),
    ReturnStatement: ({ node }) => void (returnsValue ||= Boolean(node.argument)),
  })
  return !returnsValue
}

/** Whether an expression is written as an object or an array, here or where its name is declared. */
function isCollection(value: NodePath): boolean {
  const binding = bindingOf(value)
  const isAlias =
    binding?.constant &&
    binding.path.isVariableDeclarator() &&
    binding.path.node.id.type === 'Identifier'
  return /^(Object|Array)Expression$/.test((isAlias ? child(binding.path, 'init') : value).type)
}

/** `source` is the text as written, where a repaired attribute still has its Vue name. */
export function markupHabit(path: NodePath, source: string): Habit | undefined {
  const { node, parent } = path
  const textOf = ({ start, end }: Node): string => source.slice(start!, end!)

  if (node.type === 'JSXOpeningElement') {
    const tag = textOf(node.name)
    return tag === 'slot' ? HABITS.slot : tag === 'template' ? HABITS.template : undefined
  }
  if (node.type === 'JSXExpressionContainer' && parent.type !== 'JSXAttribute') {
    return node.expression.type === 'ObjectExpression' ? HABITS.mustache : undefined
  }
  if (node.type !== 'JSXAttribute' || parent.type !== 'JSXOpeningElement') return undefined

  const name = textOf(node.name)
  const directive = DIRECTIVES.find(([pattern]) => pattern.test(name))
  if (directive) return directive[1]

  const value = child(
    path,
    node.value?.type === 'JSXExpressionContainer' ? 'value.expression' : 'value',
  )
  if (/^on[A-Z]/.test(name) && givesNoHandler(value)) return HABITS.calledHandler
  const quoted = value.isStringLiteral() && /^\{\{? ?([\w$]+)[^{}]*\}\}?$/.exec(value.node.value)
  if (quoted && path.scope.getBinding(quoted[1]!)) return HABITS.quotedCode

  // A component may name its props as it likes, and a custom element takes `class`.
  if (!/^[a-z]\w*$/.test(textOf(parent.name))) return undefined
  if (name === 'class' || name === 'for') return HABITS[name]
  if (name === 'className' && isCollection(value)) return HABITS.classObject
  const isString = value.isStringLiteral() || value.isTemplateLiteral()
  return name === 'style' && isString ? HABITS.styleString : undefined
}
