import * as t from '@babel/types'
import { vueCall } from '../../1-read/vue-names'
import { rootsWritten } from '../../2-analyse/footprint'
import { listBehind, waysOfChanging } from '../../2-analyse/places/changes'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { reach } from '../../2-analyse/reach'
import { showsTwice } from '../../2-analyse/repeats'
import { surveyOf } from '../../2-analyse/survey'
import { bodyOf, expression } from '../../syntax/code'
import { isCall, isCallback, methodCall, variablesIn } from '../../syntax/nodes'
import { isPure } from '../../syntax/purity'
import { declaratorOf, variablesOf } from '../../syntax/statements'
import { isPlainValue, may, only, union, UNKNOWN } from '../../syntax/type'
import { isReactive, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, contains, inherit, rewrite } from '../../syntax/walk'
import { flagChangesAfterStoring } from '../mutations/held-objects'
import { fieldOfState } from '../sharing/outside'
import { PATCH, storeNeeds, WHOLE, type StoreMember } from './contract'
import { searchesIn } from './identity'
import { actionCall } from './members'
import type { SliceNames } from './names'
import { preparedIn } from './prepare'
import { comparisonTest, reducerTest } from './reducer-test'
import { Reducers } from './reducers'
import { getterSelector, isGetterBody, settleGetter, stateSelector } from './selectors'
import { flagSharedItems, flagStaleReads } from './stale'
import { canStartWith } from './start'

/** Sorts a store's statements into the parts of a slice. */
export function sortIntoParts(names: SliceNames) {
  const { unit, selectors, keyOf } = names
  const { source } = unit
  const survey = surveyOf(unit)
  const { tree, types } = survey
  for (const variable of unit.body.flatMap(variablesOf).filter(names.isMember))
    if (tree.functionOf(variable)) unit.shared.set(tree.functionOf(variable)!, 'shared')
  const isReducer = reducerTest(unit, survey)
  const places = new PlaceFinder(unit, survey)
  const needed = storeNeeds.get(source.project.facts, names.key)
  const isAssignedWhole =
    tree.uses(names.whole).length > 0 || needed.includes(WHOLE) || needed.includes(`use ${PATCH}`)
  const parts = {
    members: {} as Record<string, StoreMember>,
    helpers: [] as t.Statement[],
    fields: [] as t.ObjectProperty[],
    selectors: [] as t.Statement[],
    writer: new Reducers(names, tree),
    reducers: new Map<Variable, t.ObjectMember>(),
    /** Setup's own statements. */
    start: [] as t.Statement[],
    thunks: [] as { creator: Variable; action: t.Function; node: t.Statement }[],
  }

  /** A field that starts from another starts from what that one starts from. */
  function fromFirstValues(init: t.Expression): t.Expression {
    const firstValueOf = (node: t.Node) =>
      variableOf(node)?.role === 'state' ? tree.declarator(variableOf(node))?.init : undefined
    if (!contains(init, firstValueOf)) return init
    return rewrite(clone(init), (node) => {
      const first = firstValueOf(node)
      return first && isPure(first, tree) ? clone(fromFirstValues(first)) : undefined
    }) as t.Expression
  }

  function sharesChangedObject(variable: Variable, init: t.Expression): boolean {
    const others = variablesIn(init).filter(isReactive)
    const isChanged = (next: Variable) =>
      waysOfChanging(use(next), unit, survey).some(
        (way) => way === 'in place' || way === 'item changed',
      )
    return (
      others.length > 0 &&
      !isPlainValue(types.ofVariable(variable)) &&
      [variable, ...others].some(isChanged)
    )
  }

  /** `const stop = listen(…)`, where nothing uses `stop`. */
  const isUnheldListener = (variable: Variable | undefined, init: t.Node | null | undefined) =>
    variable &&
    isCall(init) &&
    !vueCall(init) &&
    init.arguments.some(isCallback) &&
    tree.uses(variable).length === 0 &&
    !needed.some((need) => need.endsWith(variable.name))

  function addValue(variable: Variable, init: t.Expression, node: t.Statement): void {
    const isState = variable.role === 'state'
    const known = types.ofVariable(variable)
    const type =
      variable === names.whole
        ? only('object')
        : isState && isAssignedWhole && !variable.annotation
          ? union(known, UNKNOWN)
          : known
    const list = listBehind(variable, unit, survey)
    parts.members[keyOf(variable)] = {
      kind: 'value',
      selector: names.selectorOf(variable).name,
      setter: isState ? names.setterOf(variable).name : undefined,
      type,
      viewOf: list && keyOf(list),
      ways: isPlainValue(type)
        ? undefined
        : variable === names.whole
          ? ['in place']
          : [
              ...waysOfChanging(use(variable), unit, survey),
              ...(isAssignedWhole ? (['replaced'] as const) : []),
            ],
    }
    if (variable === names.whole) return
    if (!isState) {
      settleGetter(init, names, survey)
      parts.selectors.push(inherit(getterSelector(variable, init, names, tree), node))
      return source.explain(
        node,
        'A getter is a selector. One that builds a value uses `createSelector`, so that it is built only when its inputs change.',
        'selectors',
        names.term,
      )
    }
    const start = fromFirstValues(init)
    parts.fields.push(fieldOfState(variable, start, node, source, survey, keyOf(variable)))
    parts.selectors.push(at(stateSelector(variable, names), node))
    if (
      may(type, 'set', 'map', 'instance') ||
      contains(start, (next) => isReactive(variableOf(next))) ||
      sharesChangedObject(variable, init)
    )
      source.manual(
        node,
        'Redux state is plain data that depends on nothing else: use arrays, objects and simple values.',
        'pinia-and-redux',
        names.term,
      )
  }

  function addAction(variable: Variable, action: t.Function, node: t.Statement): void {
    unit.shared.set(action, 'shared')
    const asReducer = !names.thunks.has(variable) && isReducer(action)
    const prepared = asReducer ? preparedIn(action, survey) : []
    const creator = names.creatorOf(variable, asReducer)
    const parameters = action.params.map(
      (parameter, index) =>
        variableOf(t.isAssignmentPattern(parameter) ? parameter.left : parameter)?.name ??
        `value${index || ''}`,
    )
    const entry = {
      kind: 'action',
      creator: creator.name,
      parameters,
      isReducer: asReducer,
      isPrepared: prepared.length > 0,
      writes: [...rootsWritten(action, tree, places)].map(keyOf),
      isAsync: action.async || contains(action, (next) => methodCall(next)?.name === 'then'),
      accumulates: showsTwice(action, unit, tree).length > 0,
    } satisfies StoreMember
    parts.members[keyOf(variable)] = entry
    flagSharedItems(action, names, survey)
    names.actions.set(variable, {
      parameters,
      toCall: (args) => expression`${names.dispatch}(${actionCall(creator, entry, args)})`,
    })
    if (!entry.isReducer) {
      parts.thunks.push({ creator, action, node })
      flagStaleReads(action, names, survey)
      flagChangesAfterStoring(action, unit, survey)
      return source.explain(
        node,
        names.thunks.has(variable)
          ? 'An action is a thunk: a function that is given `dispatch` and `getState`.'
          : 'A reducer must be pure and return nothing, so this action is a thunk.',
        'thunks',
        names.term,
      )
    }
    parts.reducers.set(
      creator,
      inherit(
        parts.writer.write(
          creator.name,
          action.params,
          bodyOf(action),
          prepared,
          searchesIn(action, tree).filter((search) =>
            contains(search, comparisonTest(unit, survey)),
          ),
        ),
        node,
      ),
    )
    source.explain(
      node,
      'This only changes state, so it is a reducer, and Immer lets it keep its mutations.',
      'pinia-and-redux',
      names.term,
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
    else if (canStartWith(node, unit, survey)) parts.start.push(node)
    else if (isUnheldListener(variable, init))
      parts.start.push(inherit(t.expressionStatement(init!), node))
    else {
      if (!t.isDeclaration(node) || contains(node, (next) => usesStore(next) || vueCall(next)))
        source.manual(
          node,
          'A slice has no setup: move this into a thunk, a listener middleware or a component.',
          'middleware',
          names.term,
        )
      parts.helpers.push(node)
    }
  }
  return parts
}
