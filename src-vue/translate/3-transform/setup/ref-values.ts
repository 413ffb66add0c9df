// Before: const open = (todos) => todos.value.filter(…), called as open(todos); computed(() => isAll ? todos : open)
// After: the same with values in place of refs, where nothing is written through them.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { surveyOf } from '../../2-analyse/survey'
import { isChanged } from '../../2-analyse/writes'
import { member } from '../../syntax/code'
import { bare, isCall, isMember, keyOf, type Call } from '../../syntax/nodes'
import { isPure } from '../../syntax/purity'
import { returnedBy } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { variableOf } from '../../syntax/variable'
import { findAll, rewrite, walk } from '../../syntax/walk'

const isValueRead = (node: t.Node, tree: Tree): boolean =>
  keyOf(tree.parent(node)) === 'value' && isMember(tree.parent(node)) && !isChanged(node, tree)

/** The functions that a call may reach: one by name, or those of an object that is written out. */
function targetsOf({ callee }: Call, tree: Tree): t.Function[] {
  const named = tree.functionOf(variableOf(callee))
  if (named || !isMember(callee)) return named ? [named] : []
  const object = bare(tree.declarator(variableOf(callee.object))?.init)
  const items = t.isObjectExpression(object) ? object.properties : []
  return items
    .filter((item) => keyOf(callee) === undefined || keyOf(item) === keyOf(callee))
    .map((item) => (t.isObjectProperty(item) ? item.value : item))
    .filter((item) => t.isFunction(item))
}

function openHelpers(unit: Unit, tree: Tree): void {
  const callsTo = new Map<t.Function, Call[]>()
  for (const call of findAll(unit.block, isCall))
    for (const target of targetsOf(call, tree))
      callsTo.set(target, [...(callsTo.get(target) ?? []), call])
  const [template = ''] =
    /<template[^]*<\/template>/.exec(unit.source.project.files[unit.source.path]!) ?? []
  const opened = new Set<t.Node>()
  for (const [target, calls] of callsTo) {
    const name = tree.nameOf(target)
    const isOnlyCalled =
      !name || (tree.uses(name).length === calls.length && !template.includes(name.name))
    if (!isOnlyCalled || !isPure(target, tree)) continue
    for (const [position, parameter] of target.params.entries()) {
      const given = calls.map((call) => call.arguments[position]!)
      const uses = tree.uses(variableOf(parameter))
      if (
        !variableOf(parameter) ||
        !given.every((arg) => variableOf(arg)?.isRef) ||
        !uses.every((node) => isValueRead(node, tree))
      )
        continue
      for (const node of uses) tree.replace(tree.parent(node)!, node)
      for (const arg of given) opened.add(arg)
    }
  }
  rewrite(unit.block, (node) => (opened.has(node) ? member(node, 'value') : undefined))
}

const branchesOf = (node: t.Node | null | undefined): (t.Node | null | undefined)[] =>
  t.isConditionalExpression(node) ? [node.consequent, node.alternate].flatMap(branchesOf) : [node]

function openComputeds(unit: Unit, tree: Tree): void {
  for (const variable of tree.variables().filter(({ role }) => role === 'derived')) {
    const init = tree.declarator(variable)?.init
    const getter = isCall(init) ? tree.functionOf(variableOf(init.callee)) : undefined
    const results = (getter ? returnedBy(getter) : [init]).flatMap(branchesOf)
    if (results.length === 0 || !results.every((node) => variableOf(node)?.isRef)) continue
    variable.holdsRef = true
    rewrite(unit.block, (node) => (results.includes(node) ? member(node, 'value') : undefined))
  }
}

export function passValuesForRefs(unit: Unit): void {
  let hasBareRef = false
  walk(
    unit.block,
    (node, parent) =>
      void (hasBareRef ||=
        Boolean(variableOf(node)?.isRef) &&
        !isMember(parent) &&
        !(t.isVariableDeclarator(parent) && parent.id === node)),
  )
  if (!hasBareRef) return
  openHelpers(unit, surveyOf(unit).tree)
  openComputeds(unit, surveyOf(unit).tree)
}
