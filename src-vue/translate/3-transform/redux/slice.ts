// Before: a store as a setup function, with its state, getters and actions.
// After: a slice, its selectors and its thunks.
import * as t from '@babel/types'
import { surveyOf } from '../../2-analyse/survey'
import { annotate, arrow, expression, namedType, property, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { mentions } from '../../syntax/nodes'
import { isPure } from '../../syntax/purity'
import { invent, mark, use, type Variable } from '../../syntax/variable'
import { at, clone, inherit } from '../../syntax/walk'
import { librariesOf } from '../library'
import { copyOnWrite } from '../mutations/copy-on-write'
import { normalizeWrites } from '../mutations/normalize'
import { readDeclarations, type Reader } from '../setup/declarations'
import { flagEscapedRefs } from '../setup/escaped-refs'
import { openLocalObjects } from '../setup/local-objects'
import { putInOrder } from '../setup/order'
import { dropOtherNames } from '../setup/other-names'
import { bindRefHelpers } from '../setup/ref-helpers'
import { unwrap } from '../setup/unwrap'
import { PATCH, RESET, slices, storeNeeds, stores, WHOLE } from './contract'
import type { Access } from './members'
import type { SliceNames } from './names'
import { sortIntoParts } from './parts'
import { restoredState, savingOf } from './persist'
import type { Reducers } from './reducers'
import { readersToGetters, stateSelector } from './selectors'
import { splitOffChanges } from './split'
import { declareStart, gatherStart } from './start'
import { toThunk } from './thunks'

/** How a slice's own code reaches other slices. */
export const throughThunk = (names: SliceNames): Access => ({
  source: names.unit.source,
  dispatch: () => use(names.dispatch),
  state: () => expression`${names.getState}()`,
  store: () => use(names.store),
  select: (variable, selector) => names.selectors.set(variable, selector),
  defer: (action, toCall, parameters) => names.actions.set(action, { toCall, parameters }),
})

function readSetup(names: SliceNames, readers: Reader[]): void {
  const { unit } = names
  unit.body.unshift(statement`const ${names.whole} = {}`)
  for (const library of librariesOf(unit.source)) library.open?.(unit)
  readDeclarations(unit, readers)
  bindRefHelpers(unit)
  unwrap(unit.block, 'script')
  dropOtherNames(unit)
  openLocalObjects(unit)
  flagEscapedRefs(unit)
  readersToGetters(names)
  splitOffChanges(names)
  putInOrder(unit)
}

/** A reducer for state that is assigned from outside any other. */
function setterFor(variable: Variable, names: SliceNames, writer: Reducers): t.ObjectMember {
  const state = t.tsTypeQuery(use(names.initial))
  const isWhole = variable === names.whole
  const value = invent(isWhole ? 'changes' : 'value')
  const type = isWhole
    ? namedType('Partial', state)
    : t.tsIndexedAccessType(
        t.tsParenthesizedType(state),
        t.tsLiteralType(t.stringLiteral(names.keyOf(variable))),
      )
  return writer.write(
    names.setterOf(variable).name,
    [annotate(use(value), type)],
    [statement`${variable} = ${value}`],
  )
}

/** The statements that take the place of a store. `readers` take its calls of other stores. */
export function declareSlice(names: SliceNames, readers: Reader[], place: t.Node): t.Statement[] {
  const { unit, id, key, initial, whole, term } = names
  const { source } = unit
  const { facts } = source.project
  readSetup(names, readers)
  const parts = sortIntoParts(names)
  const { persistence } = names
  const start = parts.start.length > 0 ? gatherStart(parts.start, names) : undefined
  // Only thunks need copies. The rest stays, as it says which objects are held twice.
  for (const node of unit.body)
    if (!parts.thunks.some((thunk) => thunk.node === node)) unit.onDraft.add(node)
  unit.body = unit.body.filter(
    (node) => !parts.helpers.includes(node) && !parts.start.includes(node),
  )
  if (start) unit.body.push(t.expressionStatement(start as t.Expression))
  normalizeWrites(unit)
  copyOnWrite(unit)
  const thunks = parts.thunks.map(({ creator, action, node }) =>
    inherit(toThunk(creator, action, names), node),
  )
  const saving = persistence ? [savingOf(names, persistence, parts.fields)] : []
  const starter = (start ?? persistence) && names.added(prefixed('start', id))
  if (starter) thunks.push(declareStart(starter, saving, start, names))

  const needed = storeNeeds.get(facts, key)
  const reducers = new Map<Variable, t.ObjectMember>(parts.reducers)
  const isReset = needed.includes(`use ${RESET}`) && !parts.members[RESET]
  // Pinia works the first state out afresh, so one that reads storage may have changed.
  const isFresh = isReset && !parts.fields.every(({ value }) => isPure(value, surveyOf(unit).tree))
  const reset = names.added(isFresh ? prefixed('reset', id) : `${id}Reset`)
  if (isFresh) {
    const first = statement`${whole} = ${clone(t.objectExpression(parts.fields))}`
    thunks.push(toThunk(reset, arrow([], [first]), names))
  }
  if (needed.includes(`use ${PATCH}`)) names.assigned.add(whole)
  for (const variable of new Set([
    ...names.assigned,
    ...needed.flatMap((name) => names.members.get(name) ?? []),
  ]))
    reducers.set(names.setterOf(variable), setterFor(variable, names, parts.writer))
  if (isReset && !isFresh) reducers.set(reset, property(reset.name, expression`() => ${initial}`))
  const readsWhole = (node: t.Node) => mentions(node, names.selectorOf(whole))
  if (needed.includes(`use ${WHOLE}`) || [...parts.selectors, ...thunks].some(readsWhole))
    parts.selectors.unshift(stateSelector(whole, names))

  const reducer = (creator: Variable, parameters: string[]) =>
    ({ kind: 'action', creator: creator.name, parameters, isReducer: true }) as const
  const members = {
    [RESET]: reducer(reset, []),
    [PATCH]: reducer(names.setterOf(whole), ['changes']),
    ...parts.members,
  }
  stores.set(facts, key, { members, term })
  // A store of nothing but getters and thunks needs no slice.
  const slice =
    parts.fields.length + reducers.size > 0 || parts.selectors.some(readsWhole)
      ? source.exported(source.path, `${id}Slice`)
      : undefined
  slices.add(facts, '', { id, path: source.path, name: slice?.name, start: starter?.name })
  source.explain(
    place,
    'A store is a slice: its first state, and the reducers that change it.',
    'pinia-and-redux',
    term,
  )

  const create = source.imports.value('@reduxjs/toolkit', 'createSlice')
  const creators = t.objectPattern(
    [...reducers.keys()].map((creator) => property(creator.name, creator)),
  )
  const groups = slice
    ? [
        [statement`const ${initial} = ${t.objectExpression(parts.fields)}`],
        parts.writer.helpers,
        [
          statement`export const ${slice} = ${create}({ name: ${t.stringLiteral(id)}, initialState: ${persistence ? restoredState(names, persistence) : initial}, reducers: ${t.objectExpression([...reducers.values()])} })`,
        ],
        reducers.size > 0 ? [statement`export const ${creators} = ${slice}.actions`] : [],
      ]
    : []
  return [
    ...parts.helpers,
    ...[...groups, parts.selectors, thunks].flatMap((group) =>
      group.map((node, index) => at(index === 0 ? mark(node, 'blankBefore') : node, place)),
    ),
  ]
}
