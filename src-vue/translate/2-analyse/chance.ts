// What gives something new each time that it is worked out, here or in a function from another file.
import * as t from '@babel/types'
import type { Declared, Project } from '../1-read/project/project'
import type { Source } from '../1-read/project/source'
import { isCall, methodCall, rootOf } from '../syntax/nodes'
import { declaratorOf } from '../syntax/statements'
import type { Tree } from '../syntax/tree'
import { variableOf } from '../syntax/variable'
import { contains } from '../syntax/walk'
import { reach } from './reach'

const BY_CHANCE = /^(shuffle|sample(Size)?|random|uniqueId|nanoid|uuid(v4)?|v[147])$/
const MAX_DEPTH = 3

function isChanceIn({ path, node }: Declared, project: Project, depth: number): boolean {
  const target = declaratorOf(node)?.init ?? node
  if (!t.isFunction(target) || depth > MAX_DEPTH) return false
  return contains(target, (next) => {
    if (t.isUpdateExpression(next) && t.isIdentifier(next.argument))
      return project.findDeclared(path, next.argument.name)
    if (isRandom(next)) return true
    if (!isCall(next) || !t.isIdentifier(next.callee)) return false
    const inner = project.findDeclared(path, next.callee.name)
    return inner ? isChanceIn(inner, project, depth + 1) : BY_CHANCE.test(next.callee.name)
  })
}

/** The time or a random value, which the hooks lint refuses while rendering. */
export const isRandom = (node: t.Node): boolean =>
  (isCall(node) && /^(random|now|randomUUID)$/.test(methodCall(node)?.name ?? '')) ||
  (t.isNewExpression(node) &&
    t.isIdentifier(node.callee, { name: 'Date' }) &&
    node.arguments.length === 0)

/** It would give something else if it were worked out again. */
export const varies = (root: t.Node, source: Source, tree: Tree): boolean =>
  reach(root, tree, 'now').some((node) => isRandom(node) || callsChance(node, source))

function callsChance(node: t.Node, source: Source): boolean {
  const variable = isCall(node) ? variableOf(rootOf(node.callee)) : undefined
  if (!variable?.imported || variable.foreign) return false
  const declared = source.declared(variable)
  return declared
    ? isChanceIn(declared, source.project, 0)
    : BY_CHANCE.test(methodCall(node)?.name ?? variable.name)
}
