// Before: toggle(isOpen), where `toggle` is in another file and takes a ref.
// After: toggle({ get value() { … }, set value(next) { … } }). Any other ref that is used whole is flagged.
import * as t from '@babel/types'
import { isLocal } from '../../1-read/project/paths'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { vueCall, vueName } from '../../1-read/vue-names'
import { surveyOf } from '../../2-analyse/survey'
import { expression, statement } from '../../syntax/code'
import {
  bare,
  globalName,
  isCall,
  isHookCall,
  isMember,
  keyOf,
  rootOf,
  type Call,
} from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { declaratorOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, isMarked, isReactive, mark, use, variableOf } from '../../syntax/variable'
import { at, findAll, walk } from '../../syntax/walk'

/** How a function of the project's uses a parameter, if only ever through `.value`. */
function refUseOf(call: Call, position: number, source: Source): 'reads' | 'assigns' | undefined {
  const { node } = source.declared(variableOf(call.callee)) ?? {}
  const target = bare(declaratorOf(node)?.init) ?? node
  const parameter = t.isFunction(target) ? target.params[position] : undefined
  if (!t.isFunction(target) || !t.isIdentifier(parameter) || isHookCall(call)) return undefined
  const isParameter = (next: t.Node) => t.isIdentifier(next, { name: parameter.name })
  const isValue = (next: t.Node) =>
    isMember(next) && keyOf(next) === 'value' && isParameter(next.object)
  const writes = findAll(
    target.body,
    (next) => mutationAt(next) && isParameter(rootOf(mutationAt(next)!.target)),
  )
  const isPlain = writes.every(
    (write) => !mutationAt(write)!.isMethod && isValue(mutationAt(write)!.target),
  )
  if (!isPlain || findAll(target.body, isValue).length !== findAll(target.body, isParameter).length)
    return undefined
  return writes.length > 0 ? 'assigns' : 'reads'
}

function lendAsRef(node: t.Node, call: Call, source: Source): boolean {
  const position = (call.arguments as t.Node[]).indexOf(node)
  const refUse = position < 0 ? undefined : refUseOf(call, position, source)
  if (!refUse) return false
  const [variable, next] = [variableOf(node)!, invent('next')]
  const setter =
    refUse === 'assigns' &&
    t.objectMethod(
      'set',
      t.identifier('value'),
      [use(next)],
      t.blockStatement([statement`${variable} = ${next}`]),
    )
  const object = expression`{ get value() { return ${variable} } }` as t.ObjectExpression
  if (setter) object.properties.push(setter)
  call.arguments[position] = at(object, node)
  source.explain(
    node,
    `This function takes a ref, so it gets an object that stands for \`${variable.name}\`. Better, let it take the value and give a new one.`,
    'state',
    'ref',
  )
  return true
}

export function flagEscapedRefs(unit: Unit): void {
  const { source } = unit
  let tree: Tree | undefined
  walk(unit.block, (node, parent) => {
    const variable = variableOf(node)
    if (!variable || !(variable.member || variable.call || isMarked(node, 'bareRef'))) return
    tree ??= surveyOf(unit).tree
    if (tree.declaration(variable) === node || t.isTSTypeQuery(parent)) return
    if (variable.member || variable.call)
      return source.manual(
        node,
        `\`${variable.name}\` is used here in a way that has no direct form in React.`,
        undefined,
        variable.name,
      )
    if (!isReactive(variable) || (isCall(parent) && lendAsRef(node, parent, source))) return
    const holder = tree.lineage(node).slice(1, 3).find(isCall)
    if (unit.isStore && vueCall(holder) === 'watch') return
    const isLogged = tree
      .lineage(node)
      .slice(1, 4)
      .some((next) => isCall(next) && globalName(next.callee)?.startsWith('console.'))
    if (isLogged) return void mark(node, 'bareRef', false)
    const hasOwnNote =
      isCall(parent) &&
      (vueName(parent.callee) || isHookCall(parent)) &&
      !isLocal(variableOf(parent.callee)?.imported?.source ?? '.')
    if (!hasOwnNote)
      source.manual(
        node,
        `The ref \`${variable.name}\` is handed on whole, but React has only its value: pass the value and a setter.`,
        'state',
        'ref',
      )
  })
}
