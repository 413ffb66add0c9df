import * as t from '@babel/types'
import { replaceThis, valueOfRef } from '../../1-read/options/this'
import { componentName } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { vueCall, vueFunction } from '../../1-read/vue-names'
import type { Survey } from '../../2-analyse/survey'
import { declareFunction, statement } from '../../syntax/code'
import { toName, uncapitalize } from '../../syntax/names'
import { bare, isCallback, isMember, keyOf, valueOf, type Call } from '../../syntax/nodes'
import { declaratorOf, unexported, variablesOf } from '../../syntax/statements'
import { Tree } from '../../syntax/tree'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { containsOwn, inherit } from '../../syntax/walk'
import { usedWhole } from './contract'

export const makerIn = (node: t.Statement): string =>
  vueCall(declaratorOf(unexported(node) ?? undefined)?.init) ?? ''

export const variableIn = (node: t.Statement): Variable | undefined =>
  variablesOf(unexported(node) ?? node)[0]

export const isState = (node: t.Statement): boolean =>
  /^(ref|shallowRef|reactive|computed)$/.test(makerIn(node)) &&
  t.isIdentifier(declaratorOf(unexported(node)!)!.id)

/** State is not exported as it was, so a default export of it is only its declaration. */
export function openDefaultExport({ program, path }: Source): void {
  const isDeclaredState = (value: t.Node) =>
    program.body.some((node) => isState(node) && variableIn(node) === variableOf(value))
  program.body = program.body.flatMap((node) => {
    if (!t.isExportDefaultDeclaration(node)) return node
    if (isDeclaredState(node.declaration)) return []
    if (!/^(ref|reactive)$/.test(vueCall(node.declaration) ?? '')) return node
    const variable = invent(uncapitalize(componentName(path)), { formerName: 'default' })
    return inherit(statement`const ${variable} = ${node.declaration}`, node)
  })
}

/** The fields and methods of `reactive({ ... })` as declarations of their own. */
export function spread(
  owner: Variable,
  object: t.ObjectExpression,
  names: Map<Variable, string>,
): t.Statement[] {
  const parts = new Map<string, () => t.Expression>()
  owner.member = (key) => parts.get(key)?.()
  return (object.properties as t.ObjectProperty[]).map((item) => {
    const [key, value] = [keyOf(item)!, valueOf(item)]
    const variable: Variable = { name: toName(key), isExported: isCallback(value) }
    names.set(variable, `${owner.formerName ?? owner.name}.${key}`)
    parts.set(key, () => (isCallback(value) ? use(variable) : valueOfRef(variable)))
    if (!isCallback(value))
      return inherit(statement`const ${variable} = ${vueFunction('ref')}(${value})`, item)
    replaceThis(value, owner)
    return inherit(t.exportNamedDeclaration(declareFunction(variable, value)), item)
  })
}

export function openDeclaration(
  node: t.Statement,
  source: Source,
  names: Map<Variable, string>,
): t.Statement[] {
  const variable = variableIn(node)!
  const [object] = (bare(declaratorOf(unexported(node)!)!.init) as Call).arguments
  names.set(variable, variable.formerName ?? variable.name)
  const isOnlyReadInParts = () => {
    const tree = new Tree(source.program)
    return tree
      .uses(variable)
      .every((use) => keyOf(tree.parent(use)) !== undefined && isMember(tree.parent(use)))
  }
  const isPlainObject =
    t.isObjectExpression(object) &&
    object.properties.every((item) => keyOf(item) && !t.isObjectMethod(item, { kind: 'get' }))
  return makerIn(node) === 'reactive' &&
    isPlainObject &&
    isOnlyReadInParts() &&
    !usedWhole.get(source.project.facts, source.path).includes(names.get(variable)!)
    ? spread(variable, object, names)
    : [inherit(unexported(node) as t.Statement, node)]
}

/** `export default { state }` hands on a proxy in Vue, and would hand on its first value here. */
export function flagSnapshots(unit: Unit, { tree }: Survey): void {
  for (const node of unit.body.filter((next) => t.isDeclaration(next) && !variableIn(next)?.role)) {
    const isWhole = (next: t.Node) =>
      variableOf(next)?.isRef === false && !isMember(tree.parent(next))
    if (containsOwn(node, isWhole))
      unit.source.manual(
        node,
        'This keeps the state’s first value, and React will not follow it: use the store’s hook instead.',
        'zustand',
        'reactive',
      )
  }
}
