import * as t from '@babel/types'
import { bare, globalName, isCall, isMember, methodCall, rootOf, variablesIn } from './nodes'
import type { Tree } from './tree'
import { variableOf, type Variable } from './variable'
import { walk } from './walk'

/** Methods that call their callback at once. */
export const ITERATORS =
  /^(map|flatMap|filter|forEach|find(Last)?(Index)?|some|every|reduce(Right)?|sort|toSorted|replace(All)?|from|groupBy)$/
export const ARRAY_MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/
export const COLLECTION_MUTATORS = /^(add|set|delete|clear)$/

const PURE_GLOBALS =
  /^(Math\.(?!random)\w+|JSON\.\w+|Number(\.\w+)?|String(\.\w+)?|Boolean|Array(\.\w+)?|Object\.(keys|values|entries|fromEntries|is|hasOwn|groupBy|freeze)|parse(Int|Float)|is(NaN|Finite)|(en|de)codeURI(Component)?|structuredClone|Symbol|BigInt)$/
const PURE_CLASSES = /^(Set|Map|WeakMap|WeakSet|Array|RegExp|Error|URL|URLSearchParams|Intl\.\w+)$/
const PURE_METHODS =
  /^(at|slice|concat|join|includes|(last)?[iI]ndexOf|flat|keys|values|entries|has|get|with|to[A-Z]\w*|trim\w*|split|pad(Start|End)|(starts|ends)With|repeat|char(Code)?At|sub(str|string)|match(All)?|test|localeCompare|normalize|format|get(Time|FullYear|Month|Date|Day|Hours|Minutes|Seconds))$/

export interface Mutation {
  /** What is changed: a variable, a member, or the object whose method is called. */
  target: t.Node
  isMethod: boolean
}

export function mutationAt(node: t.Node): Mutation | undefined {
  if (node.type === 'AssignmentExpression') return { target: bare(node.left), isMethod: false }
  if (
    node.type === 'UpdateExpression' ||
    (node.type === 'UnaryExpression' && node.operator === 'delete')
  )
    return { target: bare(node.argument), isMethod: false }
  const call = methodCall(node)
  if (!call || !isCall(node)) return undefined
  if (globalName(node.callee) === 'Object.assign' && call.args[0])
    return { target: bare(call.args[0]), isMethod: true }
  const mutates = ARRAY_MUTATORS.test(call.name) || COLLECTION_MUTATORS.test(call.name)
  return mutates ? { target: bare(call.object), isMethod: true } : undefined
}

export const isImmerCall = (node: t.Node | undefined): boolean =>
  isCall(node) && variableOf(node.callee)?.imported?.source === 'immer'

/** Whether a call that takes a function is over with it by the time it returns. */
export function callsAtOnce(call: t.Node | undefined): boolean {
  if (t.isNewExpression(call)) return globalName(call.callee) === 'Promise'
  if (!isCall(call)) return false
  // With fewer arguments it is not a string's: `location.replace(url)`.
  if (methodCall(call)?.name === 'replace' && call.arguments.length < 2) return false
  const imported = variableOf(call.callee)?.imported
  return (
    imported?.name === 'flushSync' ||
    isImmerCall(call) ||
    ITERATORS.test(methodCall(call)?.name ?? '')
  )
}

/** `allow` has the first word on each node: true passes it, and false fails it. */
export function isPure(
  root: t.Node,
  tree: Tree,
  allow?: (node: t.Node) => boolean | undefined,
): boolean {
  const entered = new Set<t.Node>([root])

  function isOwn(target: t.Node): boolean {
    const start = rootOf(target)
    if (!t.isIdentifier(start)) return !t.isThisExpression(start)
    const id = tree.declaration(variableOf(start))
    if (!id || !tree.lineage(id).some((node) => entered.has(node))) return false
    const { init } = tree.declarator(variableOf(start)) ?? {}
    return !init || !(isMember(init) || t.isIdentifier(init)) || start === target
  }

  function isPureFunction(callee: t.Node): boolean {
    const target = t.isFunction(callee) ? callee : tree.functionOf(variableOf(callee))
    if (!target) return PURE_GLOBALS.test(globalName(callee) ?? '')
    if (entered.has(target) && target !== root) return true
    entered.add(target)
    return !target.async && (target === root || check(target.body))
  }

  function isPureStep(node: t.Node): boolean {
    const mutation = mutationAt(node)
    if (mutation)
      return objectsSwapped(node).length > 0
        ? objectsSwapped(node).every((object) =>
            isOwn(t.memberExpression(object as t.Expression, t.numericLiteral(0), true)),
          )
        : isOwn(mutation.target)
    if (t.isNewExpression(node)) {
      const name = globalName(node.callee) ?? ''
      return PURE_CLASSES.test(name) || (name === 'Date' && node.arguments.length > 0)
    }
    if (!isCall(node)) return !t.isAwaitExpression(node) && !t.isTaggedTemplateExpression(node)
    if (callsAtOnce(node)) {
      const callbacks = node.arguments.filter(
        (arg) => t.isFunction(arg) || tree.functionOf(variableOf(arg)),
      )
      return callbacks.every(isPureFunction)
    }
    const method = methodCall(node)
    if (!method || globalName(node.callee)) return isPureFunction(bare(node.callee))
    return PURE_METHODS.test(method.name) && !variableOf(rootOf(method.object))?.imported
  }

  function check(start: t.Node): boolean {
    let isClean = true
    walk(start, (node) => {
      if (!isClean || t.isFunction(node)) return false
      // The year does not change while a page is open, near enough.
      if (
        methodCall(node)?.name === 'getFullYear' &&
        t.isNewExpression(methodCall(node)!.object) &&
        variablesIn(node).length === 0
      )
        return false
      isClean = allow?.(node) ?? isPureStep(node)
    })
    return isClean
  }

  return check(t.isFunction(root) ? root.body : root)
}

/** The objects that `[a[i], a[j]] = …` changes. */
export function objectsSwapped(node: t.Node): t.Node[] {
  if (!t.isAssignmentExpression(node) || !t.isArrayPattern(node.left)) return []
  return node.left.elements.flatMap((target) => (isMember(target) ? target.object : []))
}

/** The variable at the root of what a node changes, if it changes anything. */
export function changedVariable(node: t.Node): Variable | undefined {
  const mutation = mutationAt(node)
  return mutation && variableOf(rootOf(mutation.target))
}
