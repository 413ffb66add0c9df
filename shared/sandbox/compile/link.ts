// A browser evaluates a module only once. So each module becomes a function, which the frame can
// call afresh. It depends on no other module's code, so an edit changes one function. No line moves.
import { parse } from '@babel/parser'
import type { Identifier, ImportDeclaration, Node, StringLiteral } from '@babel/types'
import MagicString from 'magic-string'
import { isAsset } from '../project/assets.ts'
import { addGuard } from './guard.ts'
import { globIn, specifierIn, type Glob, type Request } from './requests.ts'

export interface Import {
  specifier: string
  line: number
  names: [local: string, name: string][]
  /** It is an `export *`. */
  isPassedOn?: boolean
}

export interface Linked {
  code: MagicString
  imports: Import[]
  requests: Request[]
  globs: Glob[]
  /** The local name of each export. */
  exports: Map<string, string>
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string'

/** Calls `visit` for each node, children first, with the field that holds it. */
function walk(node: Node, visit: (node: Node, field: string) => void, field = ''): void {
  for (const [key, child] of Object.entries(node)) {
    if (isNode(child)) walk(child, visit, key)
    else if (Array.isArray(child))
      for (const item of child) if (isNode(item)) walk(item, visit, key)
  }
  visit(node, field)
}

const nameOf = (node: Identifier | StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value

function importedName(specifier: ImportDeclaration['specifiers'][number]): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported)
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*'
}

/**
 * Imports are read through `with`, which keeps them live. The generator stops once it has given
 * its exports, so that in a cycle a module's function can run before the module has.
 */
function wrap({ code, exports }: Linked, bridge: string): void {
  const getters = Array.from(exports, ([name, local]) => `[${JSON.stringify(name)},()=>${local}]`)
  code.prepend(
    `function(${bridge}_){with(${bridge}_)return async function*(${bridge}){'use strict';yield[${getters}];`,
  )
  code.append('\n}}')
}

/** `script` is as esbuild writes a module: its exports are in one list. `bridge` is its name for the frame. */
export function link(script: string, bridge: string): Linked {
  const code = new MagicString(script)
  const linked: Linked = { code, imports: [], requests: [], globs: [], exports: new Map() }
  const textOf = (node?: Node): string => (node ? script.slice(node.start!, node.end!) : '')
  // The semicolon keeps the line in the source map, for an export that turns out to be missing.
  const remove = (node: Node) =>
    code.overwrite(node.start!, node.end!, `;${textOf(node).replace(/./g, '')}`)
  const asAddress = (node: Node) =>
    code.prependRight(node.start!, `${bridge}.address(`).appendLeft(node.end!, ')')

  const { program } = parse(script, {
    sourceType: 'module',
    createImportExpressions: true,
    attachComment: false,
    plugins: ['explicitResourceManagement'],
  })
  walk(program, (node, field) => {
    const { line } = node.loc!.start
    const request = (kind: Request['kind'], source: Node | undefined) =>
      linked.requests.push({ kind, specifier: specifierIn(source), line })

    if (node.type === 'ImportDeclaration') {
      const names = node.specifiers.map((one): [string, string] => [
        one.local.name,
        importedName(one),
      ])
      linked.imports.push({ specifier: node.source.value, line, names })
      remove(node)
    } else if (node.type === 'ExportAllDeclaration') {
      linked.imports.push({ specifier: node.source.value, line, names: [], isPassedOn: true })
      remove(node)
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const one of node.specifiers)
        if (one.type === 'ExportSpecifier') linked.exports.set(nameOf(one.exported), one.local.name)
      remove(node)
    } else if (node.type === 'ExportDefaultDeclaration') {
      // This is how esbuild hands on what CommonJS exports.
      linked.exports.set('default', `${bridge}_default`)
      code.overwrite(node.start!, node.declaration.start!, `const ${bridge}_default = `)
    } else if (node.type === 'ImportExpression') {
      request('import', node.source)
      code.update(node.start!, node.start! + 'import'.length, `${bridge}.import`)
    } else if (node.type === 'CallExpression' && node.callee.type !== 'CallExpression') {
      const callee = textOf(node.callee)
      if (callee === 'require') {
        request('require', node.arguments[0])
        code.update(node.callee.start!, node.callee.end!, `${bridge}.require`)
      } else if (callee === `${bridge}.glob` && node.arguments[0]) {
        code.prependRight(node.arguments[0].start!, `${linked.globs.push(globIn(node)) - 1}, `)
      }
    } else if (node.type === 'NewExpression' && textOf(node.arguments[1]) === `${bridge}.url`) {
      request('url', node.arguments[0])
      asAddress(node.arguments[0]!)
    } else if (node.type === 'StringLiteral') {
      const mayBePublic = node.value.startsWith('/') && isAsset(node.value)
      if (mayBePublic && field !== 'key' && field !== 'source') asAddress(node)
    } else {
      addGuard(code, node, bridge)
    }
  })
  wrap(linked, bridge)
  return linked
}
