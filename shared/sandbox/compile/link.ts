// A browser evaluates a module only once. So the bundle becomes the body of a function, which asks
// the frame for its libraries. No line moves.
import { parse } from '@babel/parser'
import type { CallExpression, ImportDeclaration, Node } from '@babel/types'
import MagicString from 'magic-string'
import { BRIDGE, type Program } from '../program.ts'
import { addGuard } from './guard.ts'

interface Linked {
  code: MagicString
  imports: Program['imports']
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string'

/** Calls `visit` for each node, children first. */
function walk(node: Node, visit: (node: Node) => void): void {
  for (const child of Object.values(node)) {
    if (isNode(child)) walk(child, visit)
    else if (Array.isArray(child)) for (const item of child) if (isNode(item)) walk(item, visit)
  }
  visit(node)
}

function importedName(specifier: ImportDeclaration['specifiers'][number]): string {
  if (specifier.type === 'ImportNamespaceSpecifier') return '*'
  if (specifier.type === 'ImportDefaultSpecifier') return 'default'
  const { imported } = specifier
  return imported.type === 'Identifier' ? imported.name : imported.value
}

/** esbuild fills a module's namespace object with this call, and does not mark it as one. */
const isNamespaceSetUp = (node: Node): node is CallExpression =>
  node.type === 'CallExpression' &&
  node.callee.type === 'Identifier' &&
  node.callee.name === '__export' &&
  node.arguments.length === 2

/** `publicUrl` gives the data URL that stands for a path such as `/logo.svg`. */
export function link(bundle: string, publicUrl: (path: string) => string | undefined): Linked {
  const code = new MagicString(bundle)
  const imports: Program['imports'] = {}
  const bindings: string[] = []
  const note = (library: string, names: string[]): void => {
    imports[library] = [...new Set([...(imports[library] ?? []), ...names])]
  }

  const options = {
    sourceType: 'module',
    createImportExpressions: true,
    attachComment: false,
  } as const
  const { program } = parse(bundle, { ...options, plugins: ['explicitResourceManagement'] })
  walk(program, (node) => {
    const [start, end] = [node.start!, node.end!]
    if (node.type === 'ImportDeclaration') {
      note(node.source.value, node.specifiers.map(importedName))
      for (const specifier of node.specifiers) {
        const args = [node.source.value, importedName(specifier), node.loc!.start.line]
        bindings.push(
          `const ${specifier.local.name}=${BRIDGE}.link(${JSON.stringify(args).slice(1, -1)});`,
        )
      }
      // The semicolon keeps the line in the source map, for an export that turns out to be missing.
      code.overwrite(start, end, `;${bundle.slice(start, end).replace(/./g, '')}`)
    } else if (node.type === 'ImportExpression') {
      if (node.source.type === 'StringLiteral') note(node.source.value, ['*'])
      code.update(start, start + 'import'.length, `${BRIDGE}.import`)
    } else if (isNamespaceSetUp(node)) {
      const [namespace] = node.arguments
      code.prependRight(namespace!.start!, `${BRIDGE}.namespace(`).appendLeft(namespace!.end!, ')')
    } else if (node.type === 'StringLiteral') {
      const url = publicUrl(node.value)
      if (url) code.update(start, end, JSON.stringify(url))
    } else {
      addGuard(code, node)
    }
  })
  // Imports are hoisted: in a cycle, a module's function can run before the module has.
  code.prepend(bindings.join(''))
  return { code, imports }
}
