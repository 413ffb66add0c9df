import * as t from '@babel/types'
import type { Project } from '../../1-read/project/project'
import { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { member, property, statement, statements } from '../../syntax/code'
import { asChildren, attributeOf, element, tagFor } from '../../syntax/jsx'
import { invent, mark, use, variableOf } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { fromStore, homeOfStore, pathOfStore, slices, usedOutside } from './contract'

export function withProvider(markup: t.Expression, source: Source): t.Expression {
  const store = fromStore(source, 'store')
  // A slice may import a file that imports the store, which works only if the store is loaded first.
  if (store.imported && usedOutside.get(source.project.facts, '').length > 0)
    source.imports.leading.add(store.imported.source)
  return element(
    tagFor(source.imports.value('react-redux', 'Provider')),
    [attributeOf('store', use(store))],
    asChildren(markup),
  )
}

export const hasStores = ({ facts }: Project): boolean => slices.get(facts, '').length > 0

/** With no main file to do it, the root component brings the `Provider`, which must be above its hooks. */
export function wrapInProvider(unit: Unit): void {
  const { source } = unit
  if (source.project.main || !hasStores(source.project)) return
  const { body } = source.program
  const inner = unit.node as t.FunctionDeclaration
  const outer = invent('App')
  variableOf(inner.id)!.name = 'AppContent'
  const content = element(tagFor(variableOf(inner.id)!), [], [])
  const position = body.findIndex((node) => t.isExportDefaultDeclaration(node))
  body.splice(
    position,
    1,
    inner,
    at(
      statement`export default function ${outer}() { return ${withProvider(content, source)} }`,
      inner,
    ),
  )
  source.explain(
    inner,
    'Redux’s hooks need a `Provider` above them, as Pinia’s stores need `app.use(createPinia())`.',
    'pinia-and-redux',
    'createPinia',
  )
}

/** The one Redux store, made of every slice, with its typed hooks. */
export function storeStatements(source: Source): t.Statement[] {
  const all = slices.get(source.project.facts, '')
  const redux = (name: string) => source.imports.value('react-redux', name)
  const toolkit = (name: string) => source.imports.value('@reduxjs/toolkit', name)
  const reducers = all.flatMap(({ id, path, name }) =>
    name ? property(id, member(source.exported(path, name), 'reducer')) : [],
  )
  const [store, reducer] = [fromStore(source, 'store'), invent('reducer')]
  const made = statements`
    const ${reducer} = ${toolkit('combineReducers')}(${t.objectExpression(reducers)})
    export const ${store} = ${toolkit('configureStore')}(${t.objectExpression([property('reducer', reducer)])})`
  const typed = statements`
    export type RootState = ReturnType<typeof ${reducer}>
    export type AppDispatch = typeof ${store}.dispatch
    export type AppStore = typeof ${store}
    export const useAppSelector = ${redux('useSelector')}.withTypes<RootState>()
    export const useAppDispatch = ${redux('useDispatch')}.withTypes<AppDispatch>()
    export const useAppStore = ${redux('useStore')}.withTypes<AppStore>()`
  for (const node of [made[0]!, typed[0]!, typed[3]!]) mark(node, 'blankBefore')
  const starts = all.flatMap(({ path, start }) =>
    start ? mark(statement`${source.exported(path, start)}(${store})`, 'blankBefore') : [],
  )
  return [...made, ...(source.allowsTypes ? typed : []), ...starts]
}

export function declareStore(project: Project): Source | undefined {
  if (!hasStores(project) || homeOfStore.get(project.facts, '')) return undefined
  const source = new Source(project, pathOfStore(project))
  source.program.body = storeStatements(source)
  return source
}
