import type { Node } from '@babel/types'
import { isLoop, walk, type Path } from '../compile/walk'
import { HABITS } from './catalogue'
import type { Habit } from './habit'
import {
  calleeName,
  functionAround,
  functionOf,
  resolve,
  rootName,
  stateOf,
  type Binding,
} from './scope'

const WITH_DEPENDENCIES = /^use(Effect|LayoutEffect|Memo|Callback)$/
const STABLE_HOOKS = /^use(Ref|EffectEvent|(App)?Dispatch)$/

function isOptional({ node, parent }: Path): boolean {
  const outer = parent!.node
  if (outer.type === 'IfStatement' || outer.type === 'ConditionalExpression')
    return node !== outer.test
  if (outer.type === 'LogicalExpression') return node === outer.right
  return outer.type === 'SwitchCase' || (isLoop(outer) && 'body' in outer && node === outer.body)
}

function isConditional(call: Path, component: Path): boolean {
  for (let path = call; path !== component; path = path.parent!) if (isOptional(path)) return true
  let followsReturn = false
  walk(component, (path) => {
    if (path.node.type !== 'ReturnStatement' || path.node.end! > call.node.start!) return
    followsReturn ||= functionAround(path)?.node === component.node
  })
  return followsReturn
}

function isRead({ node, parent }: Path): boolean {
  const outer = parent!.node as Node & { property?: Node; key?: Node; computed?: boolean }
  const isLabel = (outer.property === node || outer.key === node) && !outer.computed
  return !isLabel && (!outer.type.startsWith('TS') || 'expression' in outer)
}

/** The component's props, state and variables that a function reads, and that can change. */
function changingReads(reader: Path, component: Node, seen = new Set<Node>()): Set<string> {
  function canChange(binding: Binding): boolean {
    const { declaration, scope } = binding
    const init = declaration.type === 'VariableDeclarator' ? declaration.init : undefined
    if (stateOf(binding)?.isSetter || STABLE_HOOKS.test(calleeName(init) ?? '')) return false
    if (/^(Numeric|String|Boolean|Null)Literal$/.test(init?.type ?? '')) return false
    if (calleeName(init) === 'useTransition') return false
    const inner = functionOf(binding)
    if (!inner) return true
    if (seen.has(inner)) return false
    return changingReads({ node: inner, parent: scope }, component, seen.add(inner)).size > 0
  }

  const names = new Set<string>()
  walk(reader, (path) => {
    if (path.node.type !== 'Identifier' || !isRead(path)) return
    const binding = resolve(path.node.name, path)
    if (binding && functionAround(binding.scope)?.node === component && canChange(binding))
      names.add(binding.name)
  })
  return names
}

export function hookHabit(path: Path): Habit | undefined {
  const { node } = path
  const name = calleeName(node) ?? ''
  const component = /^use[A-Z]/.test(name) && functionAround(path)
  if (!component || node.type !== 'CallExpression') return undefined
  if (isConditional(path, component)) return HABITS.conditionalHook

  const [callback, list] = node.arguments
  if (!WITH_DEPENDENCIES.test(name) || !callback || list?.type !== 'ArrayExpression')
    return undefined
  const listed = list.elements.map(rootName)
  // An expression in the list could stand for anything.
  if (listed.includes(undefined)) return undefined
  const reads = changingReads({ node: callback, parent: path }, component.node)
  const missing = [...reads].filter((read) => !listed.includes(read)).map((read) => `\`${read}\``)
  if (missing.length === 0) return undefined
  return {
    ...HABITS.missingDependency,
    advice: `${HABITS.missingDependency.advice} It lacks ${missing.join(', ')}.`,
  }
}
