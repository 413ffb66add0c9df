// Follows a value back to the state that it came from, through variables, copies and look-ups.
import type { Binding, NodePath } from '@babel/traverse'
import {
  bare,
  bindingOf,
  child,
  children,
  isCall,
  isMember,
  propertyName,
  stateAt,
  type State,
} from './scope'

export interface Origin {
  state: State
  /** The value is a new array or object, though what it holds is still the state's. */
  isCopy: boolean
  /** The last step that may have hidden from its author that this is the state. */
  via?: 'copy' | 'item'
}

const COPIES = /^(slice|filter|concat|toSorted|toReversed|toSpliced)$/
const PICKS = /^(find|findLast|at)$/
const VISITS = /^(forEach|map|flatMap|filter|find|some|every)$/

const copyOf = (origin?: Origin): Origin | undefined =>
  origin && { ...origin, isCopy: true, via: 'copy' }
const partOf = (origin?: Origin): Origin | undefined => origin && { ...origin, isCopy: false }
const itemOf = (origin?: Origin): Origin | undefined =>
  origin && { ...origin, isCopy: false, via: origin.via ?? 'item' }

/** After `next[0] = { ...next[0] }`, a copy no longer shares all that it holds. */
function isRefilled({ referencePaths }: Binding, before: number): boolean {
  return referencePaths.some(({ parentPath, key, node }) => {
    const write = parentPath?.parent
    const isWritten =
      key === 'object' && parentPath?.key === 'left' && write?.type === 'AssignmentExpression'
    return isWritten && node.start! < before && !/Literal$/.test(write.right.type)
  })
}

function originOfParameter({ path }: Binding, depth: number): Origin | undefined {
  const call = path.parentPath?.parentPath
  if (path.key !== 0 || !path.isIdentifier() || !call || !isCall(call)) return undefined
  const callee = child(call, 'callee')
  const state = stateAt(callee, 'setter')
  if (state) return state.isReducer ? undefined : { state, isCopy: false }
  return VISITS.test(propertyName(callee.node) ?? '')
    ? itemOf(originOf(child(callee, 'object'), depth))
    : undefined
}

function originOfName(name: NodePath, depth: number): Origin | undefined {
  const state = stateAt(name, 'value')
  if (state) return { state, isCopy: false }
  const binding = bindingOf(name)
  if (!binding?.constant) return undefined
  if (binding.kind === 'param') return originOfParameter(binding, depth)

  const { path } = binding
  if (!path.isVariableDeclarator()) return undefined
  const loop = path.parentPath.parentPath!
  if (path.parentPath.key === 'left' && loop.isForOfStatement())
    return itemOf(originOf(child(loop, 'right'), depth))
  const origin = originOf(child(path, 'init'), depth)
  if (path.node.id.type !== 'Identifier') {
    const isRest = path.get('id').toString().includes(`...${binding.identifier.name}`)
    return isRest ? copyOf(origin) : origin?.isCopy ? undefined : itemOf(origin)
  }
  return origin?.isCopy && isRefilled(binding, name.node.start!) ? undefined : origin
}

/** Undefined for a value that is not known to share anything with state. */
export function originOf(path: NodePath, depth = 0): Origin | undefined {
  if (++depth > 20) return undefined
  if (path.type === 'Identifier') return originOfName(path, depth)
  if (isMember(path)) return partOf(originOf(child(path, 'object'), depth))

  if (path.type === 'ArrayExpression' || path.type === 'ObjectExpression') {
    const members = children(path, path.type === 'ArrayExpression' ? 'elements' : 'properties')
    // With anything new beside the spread, a later change may well be to that.
    const others = members.filter(
      (member) =>
        !member.isSpreadElement() &&
        !(member.isObjectProperty() && member.get('value').isLiteral()),
    )
    const spreads = members.filter((member) => member.isSpreadElement())
    return others.length === 0 && spreads.length === 1
      ? copyOf(originOf(child(spreads[0]!, 'argument'), depth))
      : undefined
  }

  if (!isCall(path)) return undefined
  const callee = child(path, 'callee')
  const args = children(path, 'arguments').map(bare)
  if (callee.matchesPattern('Array.from') && args.length === 1)
    return copyOf(originOf(args[0]!, depth))
  if (callee.matchesPattern('Object.assign') && args.length === 2 && args[0]!.isObjectExpression())
    return copyOf(originOf(args[1]!, depth))
  const method = propertyName(callee.node) ?? ''
  if (COPIES.test(method)) return copyOf(originOf(child(callee, 'object'), depth))
  return PICKS.test(method) ? itemOf(originOf(child(callee, 'object'), depth)) : undefined
}
