import { parse } from '@babel/parser'
import type { ImportDeclaration, Node } from '@babel/types'
import MagicString from 'magic-string'
import { transform } from 'sucrase'
import type { Import } from '../program.ts'
import { isFunction, isLoop, walk } from './walk.ts'

function importedNames({ specifiers }: ImportDeclaration): string[] {
  return specifiers.flatMap((specifier) => {
    if (specifier.type === 'ImportNamespaceSpecifier') return []
    if (specifier.type === 'ImportDefaultSpecifier') return 'default'
    return specifier.imported.type === 'Identifier'
      ? specifier.imported.name
      : specifier.imported.value
  })
}

/** Adds `__guard(line)` to a loop's or a function's body; no timer can stop `while (true)`. */
function guard(code: MagicString, node: Node): void {
  const { body } = node as Node & { body: Node }
  const call = `__guard(${node.loc!.start.line})`
  if (body.type === 'BlockStatement') code.prependLeft(body.start! + 1, `${call};`)
  else if (isLoop(node)) code.prependRight(body.start!, `{${call};`).appendLeft(body.end!, '}')
  else code.prependRight(body.start!, `(${call}, `).appendLeft(body.end!, ')')
}

/** An ES module as guarded CommonJS with the same line numbers, and what it imports. */
export function toCommonJs(source: string): { code: string; imports: Import[] } {
  const code = new MagicString(source)
  const imports: Import[] = []

  const { program } = parse(source, { sourceType: 'module', createImportExpressions: true })
  walk({ node: program }, ({ node }) => {
    if (isLoop(node) || isFunction(node)) guard(code, node)
    // Sucrase starts `export const { a } = b` with a bracket, which would call the line before.
    if (node.type === 'ExportNamedDeclaration') code.prependRight(node.start!, ';')
    if ('source' in node && node.source?.type === 'StringLiteral') {
      const names = node.type === 'ImportDeclaration' ? importedNames(node) : []
      imports.push({ target: node.source.value, names, line: node.loc!.start.line })
    }
  })

  const options = { disableESTransforms: true, keepUnusedImports: true }
  return { code: transform(code.toString(), { ...options, transforms: ['imports'] }).code, imports }
}
