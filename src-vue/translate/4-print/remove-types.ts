// Before: const [rows, setRows] = useState<Row[]>([]), and an interface for the props.
// After: const [rows, setRows] = useState([]), for a file that is written as JavaScript.
import * as t from '@babel/types'
import { isCast } from '../syntax/nodes'
import { variableOf } from '../syntax/variable'
import { rewrite, walk } from '../syntax/walk'

const isOnlyType = (node: t.Node | null | undefined): boolean =>
  t.isTSInterfaceDeclaration(node) ||
  t.isTSTypeAliasDeclaration(node) ||
  t.isTSDeclareFunction(node) ||
  (t.isDeclaration(node) && 'declare' in node && node.declare === true) ||
  (t.isExportNamedDeclaration(node) && (node.exportKind === 'type' || isOnlyType(node.declaration)))

function namesIn(program: t.Program): Set<string> {
  const names = new Set<string>()
  walk(program, (node) => {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier')
      names.add(variableOf(node)?.name ?? node.name)
    return !t.isImportDeclaration(node)
  })
  return names
}

export function removeTypes(program: t.Program): void {
  const before = namesIn(program)
  rewrite(program, (node) => {
    if (isCast(node) || t.isTSInstantiationExpression(node)) return node.expression
    if (t.isProgram(node) || t.isBlockStatement(node))
      node.body = node.body.filter((next) => !isOnlyType(next))
    const typed = node as {
      typeAnnotation?: null
      returnType?: null
      typeParameters?: null
      optional?: boolean
    }
    if (!node.type.startsWith('TS'))
      for (const key of ['typeAnnotation', 'returnType', 'typeParameters'] as const)
        if (typed[key]) typed[key] = null
    if (t.isIdentifier(node)) typed.optional = false
    return undefined
  })
  const after = namesIn(program)
  program.body = program.body.filter((node) => {
    if (!t.isImportDeclaration(node) || node.specifiers.length === 0) return true
    node.specifiers = node.specifiers.filter((item) => {
      const name = variableOf(item.local)?.name ?? item.local.name
      return (
        !t.isImportSpecifier(item, { importKind: 'type' }) && (after.has(name) || !before.has(name))
      )
    })
    return node.importKind !== 'type' && node.specifiers.length > 0
  })
}
