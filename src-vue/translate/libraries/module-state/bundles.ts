// Before: export default { state: readonly(state), methods }, and store.state.count elsewhere.
// After: the object without its state, which each user takes from the store instead.
import * as t from '@babel/types'
import { isScript } from '../../1-read/project/paths'
import { makerOf, type Declared, type Project } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { bare, isCall, keyOf, mentions } from '../../syntax/nodes'
import { declaratorOf, unexported, variablesOf } from '../../syntax/statements'
import { contains } from '../../syntax/walk'

const objectOf = (node: t.Node | undefined) => bare(declaratorOf(node)?.init ?? node)

function nameIn(item: t.Node): string | undefined {
  const value = t.isObjectProperty(item) ? item.value : undefined
  const inner =
    isCall(value) && t.isIdentifier(value.callee, { name: 'readonly' }) ? value.arguments[0] : value
  return t.isIdentifier(inner) ? inner.name : undefined
}

/** The keys of an object that hold its module's reactive values, each with that value's own name. */
export function bundledIn({ path, node }: Declared, project: Project): Map<string, string> {
  const object = objectOf(node)
  const isReactiveValue = (item: t.Node) => {
    const found = nameIn(item) ? project.findDeclared(path, nameIn(item)!) : undefined
    return found?.path === path && /^(ref|reactive|computed)$/.test(makerOf(found))
  }
  const items =
    t.isObjectExpression(object) && isScript(path) ? object.properties.filter(isReactiveValue) : []
  return new Map(items.map((item) => [keyOf(item) ?? '', nameIn(item)!]))
}

export function emptyBundles({ program, project, path }: Source): void {
  for (const node of program.body.map(unexported)) {
    const object = objectOf(node ?? undefined)
    const keys = bundledIn({ path, name: '', node: node ?? undefined }, project)
    const usesThis = node && contains(node, t.isThisExpression)
    const isReadHere = program.body.some(
      (next) =>
        !t.isExportDefaultDeclaration(next) &&
        unexported(next) !== node &&
        mentions(next, node ? variablesOf(node)[0] : undefined),
    )
    if (t.isObjectExpression(object) && !usesThis && !isReadHere)
      object.properties = object.properties.filter((item) => !keys.has(keyOf(item) ?? ''))
  }
}
