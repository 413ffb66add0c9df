// Before: export default { state: readonly(state), methods }, and store.state.count elsewhere.
// After: the object without its state, which each user takes from the store instead.
import * as t from '@babel/types'
import { isScript } from '../../1-read/project/paths'
import { makerOf, type Declared, type Project } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { vueCall } from '../../1-read/vue-names'
import { statement } from '../../syntax/code'
import { bare, isCall, isMember, keyOf, mentions } from '../../syntax/nodes'
import { declaratorOf, unexported, variablesOf } from '../../syntax/statements'
import { use } from '../../syntax/variable'
import { at, contains, findAll, rewrite } from '../../syntax/walk'

const objectOf = (node: t.Node | undefined) => bare(declaratorOf(node)?.init ?? node)

function nameIn(item: t.Node): string | undefined {
  const value = t.isObjectProperty(item) ? item.value : undefined
  if (isCall(value) && t.isIdentifier(value.callee, { name: 'reactive' })) return keyOf(item)
  const inner =
    isCall(value) && t.isIdentifier(value.callee, { name: 'readonly' }) ? value.arguments[0] : value
  return t.isIdentifier(inner) ? inner.name : undefined
}

/** The keys of an object that hold its module's reactive values, each with that value's own name. */
export function bundledIn({ path, node }: Declared, project: Project): Map<string, string> {
  const object = objectOf(node)
  const isReactiveValue = (item: t.Node) => {
    if (
      nameIn(item) &&
      makerOf({ path, name: '', node: (item as t.ObjectProperty).value }) === 'reactive'
    )
      return true
    const found = nameIn(item) ? project.findDeclared(path, nameIn(item)!) : undefined
    return found?.path === path && /^(ref|reactive|computed)$/.test(makerOf(found))
  }
  const items =
    t.isObjectExpression(object) && isScript(path) ? object.properties.filter(isReactiveValue) : []
  return new Map(items.map((item) => [keyOf(item) ?? '', nameIn(item)!]))
}

/** `{ state: reactive(…), add() { this.state… } }` gets a name for its state. */
export function hoistBundledState({ program }: Source): void {
  program.body = program.body.flatMap((node) => {
    const object = objectOf(unexported(node) ?? undefined)
    const item = t.isObjectExpression(object)
      ? object.properties.find(
          (next) => t.isObjectProperty(next) && vueCall(next.value) === 'reactive',
        )
      : undefined
    const isState = (next: t.Node) =>
      isMember(next) && t.isThisExpression(next.object) && keyOf(next) === keyOf(item)
    if (
      !t.isObjectProperty(item) ||
      findAll(node, isState).length < findAll(node, t.isThisExpression).length
    )
      return node
    const state = { name: keyOf(item)! }
    const declaration = at(statement`const ${state} = ${item.value}`, item)
    item.value = use(state)
    object!.extra = { ...object!.extra, hoisted: state.name }
    return [declaration, rewrite(node, (next) => (isState(next) ? use(state) : undefined))]
  })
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
      object.properties = object.properties.filter(
        (item) => !keys.has(keyOf(item) ?? '') && keyOf(item) !== (object.extra?.hoisted ?? ''),
      )
  }
}
