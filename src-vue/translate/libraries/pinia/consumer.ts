import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import type { Reader } from '../../3-transform/setup/declarations'
import { expression, statement } from '../../syntax/code'
import { keyOf } from '../../syntax/nodes'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { fromStore, pathOfStore, slices } from './contract'
import { dispatchActions, type Dispatcher } from './dispatch'
import { asStore, storeCalled, type Access } from './members'

function throughHooks(unit: Unit): Access {
  const { source } = unit
  const actions = new Map<Variable | undefined, Dispatcher>()
  // The store imports each slice, so a slice's own hooks cannot import the store.
  const typedHook = (hook: string): t.Expression => {
    const hasTypedHooks = source.project.extension === '.ts'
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
    dispatch: () => use(fromHook('dispatch', 'useAppDispatch')),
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
