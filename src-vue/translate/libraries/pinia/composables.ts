// Before: const list = useSaved('list', []) in a setup store, where no hook can be called.
// After: that composable's own statements, in its place.
import * as t from '@babel/types'
import { usesSetup } from '../../1-read/composable-names'
import { importedName, type Declared } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { IMPLICIT, isVuePackage, vueFunction } from '../../1-read/vue-names'
import { standInFor } from '../../3-transform/module/missing'
import { expression, statement, substitute } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import {
  bare,
  declaredBy,
  isCall,
  isHookCall,
  keyOf,
  optionOf,
  type Call,
} from '../../syntax/nodes'
import { resolveNames } from '../../syntax/scope'
import { declaratorOf, expressionOf, unexported, variablesOf } from '../../syntax/statements'
import { bind, use, variableOf, type Variable } from '../../syntax/variable'
import { at, containsOwn, findAll, walk } from '../../syntax/walk'

/** A fresh copy of the function, with each name that it takes from its file imported here. */
function borrowFunction({ path, name }: Declared, source: Source): t.Function | undefined {
  const body = source.borrow(path)
  const holder = body.find((node) =>
    name === 'default'
      ? t.isExportDefaultDeclaration(node)
      : declaredBy(unexported(node) ?? node).some((id) => id.name === name),
  )
  const target =
    holder && (declaratorOf(unexported(holder) ?? undefined)?.init ?? unexported(holder))
  if (!t.isFunction(target) || target.async) return undefined

  let isWhole = true
  resolveNames(target, (id) => {
    for (const node of body.filter((next) => t.isImportDeclaration(next))) {
      const specifier = node.specifiers.find(({ local }) => local.name === id.name)
      if (!specifier) continue
      const from = source.project.resolve(node.source.value, path)
      return isVuePackage(node.source.value)
        ? vueFunction(importedName(specifier))
        : source.imports.value(
            from ? source.specifierOf(from) : node.source.value,
            importedName(specifier),
            id.name,
          )
    }
    if (id.name !== name && source.project.findDeclared(path, id.name)) isWhole = false
    return IMPLICIT.test(id.name) ? vueFunction(id.name) : undefined
  })
  return isWhole ? target : undefined
}

/** The names that the caller takes, each with the composable's own variable for it. */
function namesTaken(
  id: t.Node,
  result: t.Node | null | undefined,
): [Variable | undefined, Variable | undefined][] {
  if (!t.isObjectPattern(id)) return [[variableOf(id), variableOf(result)]]
  return id.properties.map((item) => [
    t.isObjectProperty(item) ? variableOf(item.value) : undefined,
    variableOf(optionOf(result, keyOf(item) ?? '')),
  ])
}

function inlined(
  node: t.Statement,
  call: Call,
  declared: Declared,
  source: Source,
): t.Statement[] | undefined {
  const target = borrowFunction(declared, source)
  const body = target && t.isBlockStatement(target.body) ? [...target.body.body] : []
  const last = body.pop()
  const pairs = t.isReturnStatement(last) ? namesTaken(declaratorOf(node)!.id, last.argument) : []
  if (
    !target ||
    pairs.length === 0 ||
    pairs.flat().includes(undefined) ||
    body.some((next) => containsOwn(next, t.isReturnStatement))
  )
    return undefined

  const block = t.blockStatement(body)
  for (const [index, parameter] of [...target.params.entries()].reverse()) {
    const [name, fallback] = t.isAssignmentPattern(parameter)
      ? [parameter.left, parameter.right]
      : [parameter, expression`undefined`]
    const given = call.arguments[index] ?? fallback
    const isUsedOnce = findAll(block, (next) => variableOf(next) === variableOf(name)).length <= 1
    if (variableOf(name) && (isUsedOnce || t.isLiteral(given) || t.isIdentifier(given)))
      substitute(block, variableOf(name), given)
    else block.body.unshift(at(statement`const ${name} = ${given}`, node))
  }
  for (const variable of block.body.flatMap(variablesOf))
    variable.fallback = prefixed(pairs[0]![0]!.name, variable.name)
  for (const [taken, own] of pairs)
    walk(
      block,
      (next) =>
        void (variableOf(next) === own && Object.assign(bind(next, taken!), { name: taken!.name })),
    )
  return block.body
}

export function inlineComposables(unit: Unit): void {
  const { source } = unit
  unit.body = unit.body.flatMap((node) => {
    const call = bare(declaratorOf(node)?.init ?? expressionOf(node))
    const declared =
      isCall(call) && isHookCall(call) ? source.declared(variableOf(call.callee)) : undefined
    if (!isCall(call) || !declared || !usesSetup(declared)) return node
    const statements = declaratorOf(node) && inlined(node, call, declared, source)
    const { name } = variableOf(call.callee)!
    if (!statements) {
      source.manual(
        node,
        `\`${name}\` is a hook now, which a slice cannot call, so it is a stand-in: keep its state in the slice.`,
        'pinia-and-redux',
        'defineStore',
      )
      call.callee = use(standInFor(source, `${name}Result`.replace(/^use/, 'make'), false))
      return node
    }
    source.unneeded.add(variableOf(call.callee)!)
    source.explain(
      node,
      `A slice cannot call a hook, so the work of \`${name}\` is written out here.`,
      'pinia-and-redux',
      'defineStore',
    )
    return statements
  })
}
