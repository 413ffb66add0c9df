import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { expression, statement } from '../../syntax/code'
import { invent, use, type Variable } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { fromStore, pathOfStore, slices, storeType } from './contract'
import { dispatchActions, type Dispatcher } from './dispatch'
import type { Access } from './members'

/** How a component or a hook reaches the store. */
export function throughHooks(unit: Unit, term: string): Access {
  const { source } = unit
  const actions = new Map<Variable | undefined, Dispatcher>()
  // The store imports each slice, so a slice's own hooks cannot import the store.
  const typedHook = (hook: string): t.Expression => {
    const hasTypedHooks = pathOfStore(source.project).endsWith('.ts')
    if (
      hasTypedHooks &&
      !slices.get(source.project.facts, '').some(({ path }) => path === source.path)
    )
      return use(fromStore(source, hook))
    const plain = use(source.imports.value('react-redux', hook.replace('App', '')))
    const type =
      hook === 'useAppDispatch' ? 'AppDispatch' : hook === 'useAppStore' ? 'RootState' : undefined
    if (!type || !source.isTyped) return plain
    return t.tsInstantiationExpression(
      plain,
      t.tsTypeParameterInstantiation([storeType(source, type)]),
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
    dispatch: () => use(fromHook('dispatch', 'useAppDispatch')),
    state: () => expression`${fromHook('appStore', 'useAppStore')}.getState()`,
    store: () => use(fromHook('appStore', 'useAppStore')),
    defer: (action, toCall, parameters) => actions.set(action, { toCall, parameters }),
    select(variable, selector, place) {
      unit.declare(
        at(statement`const ${variable} = ${typedHook('useAppSelector')}(${selector})`, place),
      )
      source.explain(
        place,
        'A component selects each value that it needs, and renders when that one changes.',
        'selectors',
        term,
      )
    },
  }
}
