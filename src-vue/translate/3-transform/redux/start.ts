// Before: a watcher, or a first load, among a setup store's own statements.
// After: a function that is given the store once it is made, and subscribes to it.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { surveyOf, type Survey } from '../../2-analyse/survey'
import { arrow, property, statement, statements } from '../../syntax/code'
import { mentions } from '../../syntax/nodes'
import type { Variable } from '../../syntax/variable'
import { contains } from '../../syntax/walk'
import { readSubscription, subscribeTo } from '../effects/subscriptions'
import { storeType } from './contract'
import type { SliceNames } from './names'
import { throughRedux } from './thunks'

export const canStartWith = (node: t.Statement, unit: Unit, survey: Survey): boolean =>
  !t.isDeclaration(node) &&
  (!contains(node, vueCall) || readSubscription(node, unit, survey) !== undefined)

export function asSubscription(
  node: t.Statement,
  store: Variable,
  unit: Unit,
  survey: Survey,
): t.Statement[] {
  const watched = readSubscription(node, unit, survey)
  return watched ? subscribeTo(store, watched, node) : [node]
}

/** The statements as one function, still in Vue's terms. */
export function gatherStart(statements: t.Statement[], names: SliceNames): t.Function {
  const survey = surveyOf(names.unit)
  names.unit.source.explain(
    statements[0]!,
    'A slice has no setup, so this runs once the store is made.',
    'middleware',
    names.term,
  )
  return arrow(
    [],
    statements.flatMap((node) => asSubscription(node, names.store, names.unit, survey)),
  )
}

export function declareStart(
  name: Variable,
  saving: t.Statement[],
  start: t.Function | undefined,
  names: SliceNames,
): t.Statement {
  const { store } = names
  const body = throughRedux(start?.body ?? t.blockStatement([]), names) as t.BlockStatement
  const used = [names.dispatch, names.getState].filter((variable) => mentions(body, variable))

  const opening =
    used.length > 0
      ? statements`const ${t.objectPattern(used.map((variable) => property(variable.name, variable)))} = ${store}`
      : []
  return statement`export function ${name}(${names.parameter(store, () => storeType(names.unit.source, 'AppStore'))}) { ${opening}; ${saving}; ${body.body} }`
}
