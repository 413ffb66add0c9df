// Before: import { load } from './store/actions', and load(store), outside the store's own files.
// After: store.dispatch('load'), or a flagged stand-in for any other use of a part.
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { expression } from '../../syntax/code'
import { globalName, isCall, methodCall } from '../../syntax/nodes'
import { declaratorOf, variablesOf } from '../../syntax/statements'
import { variableOf, type Variable } from '../../syntax/variable'
import { rewrite } from '../../syntax/walk'
import { isPart } from './files'
import { outlineOf, type Outline } from './outline'
import { isStore, isUseStore } from './store'

export function replaceImportedParts(source: Source, outline: Outline): void {
  const { program } = source
  const imports = program.body.filter((node) => t.isImportDeclaration(node))
  for (const variable of imports.flatMap(variablesOf)) {
    const found = source.declared(variable)
    if (!isPart(found, outline) || isUseStore(expression`${variable}()`, source)) continue
    const target = declaratorOf(found!.node)?.init ?? found!.node
    const [type] = outline.modules.flatMap(({ actions, namespace }) =>
      [...actions].flatMap(([name, { node }]) => (node === target ? namespace + name : [])),
    )
    rewrite(program, (node) => {
      if (!type || !isCall(node) || variableOf(node.callee) !== variable) return undefined
      const [store, ...rest] = node.arguments
      return store && expression`${store}.dispatch(${t.stringLiteral(type)}, ${rest})`
    })
    source.unneeded.add(variable)
  }
}

/** A part's file may be gone, so an import that is still used must not be left to break the build. */
export function standInForPart(variable: Variable, place: t.Node, source: Source): boolean {
  const outline = outlineOf(source.project)
  if (!outline || !(isStore(variable, source) || isPart(source.declared(variable), outline)))
    return false
  source.manual(
    place,
    `\`${variable.name}\` belonged to the Vuex store, so it is a stand-in: use the slices’ selectors and actions.`,
    'pinia-and-redux',
    variable.name,
  )
  // An import of a package that cannot load becomes a stand-in.
  variable.imported = { source: 'vuex', name: 'default' }
  return true
}

/** In a mutation, `this.replaceState(Object.assign(state, saved))` has done all its work by the inner call. */
export function spellOutReplaceState({ program }: Source): void {
  rewrite(program, (node) => {
    const { object, name, args = [] } = methodCall(node) ?? {}
    const isAssigning =
      isCall(args[0]) &&
      globalName(args[0].callee) === 'Object.assign' &&
      t.isIdentifier(args[0].arguments[0])
    return name === 'replaceState' && t.isThisExpression(object) && isAssigning
      ? args[0]
      : undefined
  })
}
