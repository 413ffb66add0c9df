// Before: export const pinia = createPinia(), in a file other than the main one.
// After: nothing, as Redux's store has a file of its own.
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { vueCall } from '../../1-read/vue-names'
import { isCall, mentions } from '../../syntax/nodes'
import { declaratorOf, unexported, variablesOf } from '../../syntax/statements'
import { variableOf, type Variable } from '../../syntax/variable'
import { contains } from '../../syntax/walk'

export function dropExports(source: Source, variable: Variable | undefined): void {
  source.program.body = source.program.body.filter((node) => {
    if (t.isExportDefaultDeclaration(node))
      return !variable || variableOf(node.declaration) !== variable
    if (!t.isExportNamedDeclaration(node) || node.source || node.specifiers.length === 0)
      return true
    node.specifiers = node.specifiers.filter(
      (item) => !t.isExportSpecifier(item) || item.local.name !== variable?.name,
    )
    return node.specifiers.length > 0
  })
}

export const isPinia = (variable: Variable | undefined, source: Source): boolean => {
  const { node } = source.declared(variable) ?? {}
  return (
    contains(
      declaratorOf(node)?.init ?? (isCall(node) ? node : t.nullLiteral()),
      (next) => isCall(next) && t.isIdentifier(next.callee, { name: 'createPinia' }),
    ) && !t.isFunction(declaratorOf(node)?.init)
  )
}

export function dropInstance(source: Source): void {
  const { program, path, project } = source
  const holder = program.body.find(
    (node) =>
      vueCall(declaratorOf(unexported(node) ?? undefined)?.init ?? unexported(node)) ===
      'createPinia',
  )
  if (!holder || path === project.main) return
  const [variable] = variablesOf(unexported(holder)!)
  const isUsed = (node: t.Statement) =>
    node !== holder &&
    (t.isExportDeclaration(node) ? t.isDeclaration(unexported(node)) : true) &&
    mentions(node, variable)
  if (program.body.some(isUsed)) return
  program.body = program.body.filter((node) => node !== holder)
  dropExports(source, variable)
  source.isChanged = true
  source.isSpent = program.body.every((node) => t.isImportDeclaration(node))
}
