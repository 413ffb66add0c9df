import * as t from '@babel/types'
import { vueCall } from '../../1-read/vue-names'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { typeForEmpty } from '../../3-transform/state/use-state'
import { bodyOf, expression, property } from '../../syntax/code'
import { declaratorOf, variablesOf } from '../../syntax/statements'
import { may } from '../../syntax/type'
import { isReactive, mark, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, contains, inherit } from '../../syntax/walk'
import type { StoreMember } from './contract'
import { actionCall } from './members'
import type { SliceNames } from './names'
import { reducerTest, toReducer } from './reducers'
import { getterSelector, isGetterBody, stateSelector } from './selectors'

/** Sorts a store's statements into the parts of a slice. */
export function sortIntoParts(names: SliceNames) {
  const { unit, selectors, keyOf } = names
  const { source } = unit
  const survey = surveyOf(unit)
  const { tree, types } = survey
  const isReducer = reducerTest(unit, survey)
  const parts = {
    members: {} as Record<string, StoreMember>,
    helpers: [] as t.Statement[],
    fields: [] as t.ObjectProperty[],
    selectors: [] as t.Statement[],
    reducers: new Map<Variable, t.ObjectMethod>(),
    thunks: [] as { creator: Variable; action: t.Function; node: t.Statement }[],
  }

  function addValue(variable: Variable, init: t.Expression, node: t.Statement): void {
    const type = types.ofVariable(variable)
    const isState = variable.role === 'state'
    parts.members[keyOf(variable)] = {
      kind: 'value',
      selector: names.selectorOf(variable).name,
      setter: isState ? names.setterOf(variable).name : undefined,
      type,
    }
    if (!isState) {
      parts.selectors.push(inherit(getterSelector(variable, init, names, tree), node))
      return source.explain(
        node,
        'A getter is a selector. `createSelector` works it out again only when its inputs change.',
        'selectors',
        'defineStore',
      )
    }
    const annotation = source.isTyped
      ? (variable.annotation ?? typeForEmpty(init, type))
      : undefined
    parts.fields.push(
      mark(
        inherit(
          property(keyOf(variable), annotation ? t.tsAsExpression(init, annotation) : init),
          node,
        ),
        'blankBefore',
        false,
      ),
    )
    parts.selectors.push(at(stateSelector(variable, names), node))
    if (
      may(type, 'set', 'map', 'instance') ||
      contains(init, (next) => isReactive(variableOf(next)))
    )
      source.manual(
        node,
        'Redux state is plain data that depends on nothing else: use arrays, objects and simple values.',
        'pinia-and-redux',
        'defineStore',
      )
  }

  function addAction(variable: Variable, action: t.Function, node: t.Statement): void {
    unit.shared.set(action, 'shared')
    const creator = names.creatorOf(variable)
    const parameters = action.params.map(
      (parameter, index) =>
        variableOf(t.isAssignmentPattern(parameter) ? parameter.left : parameter)?.name ??
        `value${index || ''}`,
    )
    const entry = {
      kind: 'action',
      creator: creator.name,
      parameters,
      isReducer: isReducer(action),
    } as const
    parts.members[keyOf(variable)] = entry
    names.actions.set(variable, {
      parameters,
      toCall: (args) => expression`${names.dispatch}(${actionCall(creator, entry, args)})`,
    })
    if (!entry.isReducer) {
      parts.thunks.push({ creator, action, node })
      return source.explain(
        node,
        'A reducer must be pure and return nothing, so this action is a thunk.',
        'thunks',
        'defineStore',
      )
    }
    const body = bodyOf(action).map((next) =>
      Object.assign(clone(next), { leadingComments: next.leadingComments }),
    )
    parts.reducers.set(
      creator,
      inherit(toReducer(creator.name, action.params, body, unit, keyOf), node),
    )
    source.explain(
      node,
      'This action only changes state, so it is a reducer, and Immer lets it keep its mutations.',
      'pinia-and-redux',
      'defineStore',
    )
  }

  for (const variable of unit.body.flatMap(variablesOf).filter(isReactive))
    selectors.set(variable, names.selectorOf(variable))
  const usesStore = (node: t.Node) => selectors.has(variableOf(node)) || variableOf(node)?.foreign
  for (const node of unit.body) {
    const [variable] = variablesOf(node)
    const action = tree.functionOf(variable)
    const init = declaratorOf(node)?.init
    if (action && isGetterBody(variable, tree)) continue
    if (isReactive(variable) && init) addValue(variable, init, node)
    else if (
      variable &&
      action &&
      (names.isMember(variable) || reach(action, tree, 'ever').some(usesStore))
    )
      addAction(variable, action, node)
    else {
      if (!t.isDeclaration(node) || contains(node, (next) => usesStore(next) || vueCall(next)))
        source.manual(
          node,
          'A slice has no setup: move this into a thunk, a listener middleware or a component.',
          'middleware',
          'defineStore',
        )
      parts.helpers.push(node)
    }
  }
  return parts
}
