import * as t from '@babel/types'
import type { Project } from '../../1-read/project/project'
import { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import type { Reader } from '../../3-transform/setup/declarations'
import { expression, member, property, statement, statements } from '../../syntax/code'
import { asChildren, attributeOf, element, tagFor } from '../../syntax/jsx'
import { keyOf, variablesIn } from '../../syntax/nodes'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { pathOfStore, slices } from './contract'
import { dispatchActions, type Dispatcher } from './dispatch'
import { asStore, storeCalled, type Access } from './members'
import { useModuleState } from './module-state'

const fromStore = (source: Source, name: string): Variable =>
  source.imports.value(source.specifierOf(pathOfStore(source.project)), name)

function throughHooks(unit: Unit): Access {
  const { source } = unit
  const actions = new Map<Variable | undefined, Dispatcher>()
  // The store imports each slice, so a slice's own hooks cannot import the store.
  const typedHook = (hook: string): t.Expression => {
    if (!slices.get(source.project.facts, '').some(({ path }) => path === source.path))
      return use(fromStore(source, hook))
    const plain = use(source.imports.value('react-redux', hook.replace('App', '')))
    const type =
      hook === 'useAppDispatch' ? 'AppDispatch' : hook === 'useAppStore' ? 'RootState' : undefined
    if (!type || !source.isTyped) return plain
    return t.tsInstantiationExpression(
      plain,
      t.tsTypeParameterInstantiation([
        source.imports.type(source.specifierOf(pathOfStore(source.project)), type),
      ]),
    )
  }
  const fromHook = (name: string, hook: string) =>
    unit.once(hook, () => {
      const variable = invent(name, { stability: 'constant', fallback: `app${hook.slice(6)}` })
      unit.declare(statement`const ${variable} = ${typedHook(hook)}()`)
      return variable
    })
  unit.finishers.push(() => dispatchActions(unit.block, actions, source.isTyped))
  return {
    source,
    dispatch: () => fromHook('dispatch', 'useAppDispatch'),
    state: () => expression`${fromHook('appStore', 'useAppStore')}.getState()`,
    defer: (action, toCall, parameters) => actions.set(action, { toCall, parameters }),
    select(variable, selector, place) {
      unit.declare(
        at(statement`const ${variable} = ${typedHook('useAppSelector')}(${selector})`, place),
      )
      source.explain(
        place,
        'A component selects each value that it needs, and renders when that one changes.',
        'selectors',
        'storeToRefs',
      )
    },
  }
}

export function storeReader(unit: Unit, access = throughHooks(unit)): Reader {
  // A template may use an import that the script never mentions.
  useModuleState(unit, variablesIn(unit.source.program), access)
  return ({ id }, call) => {
    const store = storeCalled(call, unit.source)
    if (!store) return undefined
    const bundle = variableOf(id) ?? invent('store')
    asStore(bundle, store, access)
    unit.source.unneeded.add(variableOf(call.callee)!)
    for (const item of t.isObjectPattern(id) ? id.properties : []) {
      const part =
        t.isObjectProperty(item) && variableOf(item.value)
          ? bundle.member!(keyOf(item) ?? '', item)
          : undefined
      if (part) variableOf((item as t.ObjectProperty).value)!.alias = () => clone(part)
      if (!part || variableOf(part)?.role)
        unit.source.manual(
          item,
          'Taken from a Pinia store like this, a value never updates; selected in React, it does.',
          'selectors',
          'storeToRefs',
        )
    }
    return []
  }
}

export const withProvider = (markup: t.Expression, source: Source): t.Expression =>
  element(
    tagFor(source.imports.value('react-redux', 'Provider')),
    [attributeOf('store', use(fromStore(source, 'store')))],
    asChildren(markup),
  )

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
export function declareStore(project: Project): Source | undefined {
  if (!hasStores(project)) return undefined
  const source = new Source(project, pathOfStore(project))
  const redux = (name: string) => source.imports.value('react-redux', name)
  const reducers = slices
    .get(project.facts, '')
    .map(({ id, path, name }) =>
      property(id, member(source.imports.value(source.specifierOf(path), name), 'reducer')),
    )
  source.program.body = statements`
    export const store = ${source.imports.value('@reduxjs/toolkit', 'configureStore')}({ reducer: ${t.objectExpression(reducers)} })
    export type RootState = ReturnType<typeof store.getState>
    export type AppDispatch = typeof store.dispatch
    export const useAppSelector = ${redux('useSelector')}.withTypes<RootState>()
    export const useAppDispatch = ${redux('useDispatch')}.withTypes<AppDispatch>()
    export const useAppStore = ${redux('useStore')}.withTypes<typeof store>()`
  for (const position of [1, 3]) source.program.body[position]!.extra = { blankBefore: true }
  return source
}
