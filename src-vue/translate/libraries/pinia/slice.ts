import * as t from '@babel/types'
import { liftHookCalls } from '../../1-read/lift-hooks'
import type { Source } from '../../1-read/project/source'
import { copyOnWrite } from '../../3-transform/mutations/copy-on-write'
import { normalizeWrites } from '../../3-transform/mutations/normalize'
import { readDeclarations } from '../../3-transform/setup/declarations'
import { flagEscapedRefs } from '../../3-transform/setup/escaped-refs'
import { openLocalObjects } from '../../3-transform/setup/local-objects'
import { putInOrder } from '../../3-transform/setup/order'
import { bindRefHelpers } from '../../3-transform/setup/ref-helpers'
import { unwrap } from '../../3-transform/setup/unwrap'
import { annotate, expression, property, statement } from '../../syntax/code'
import { prefixed, toName } from '../../syntax/names'
import { optionOf, textOf } from '../../syntax/nodes'
import { invent, mark, use, type Variable } from '../../syntax/variable'
import { at, inherit } from '../../syntax/walk'
import { storeReader } from './consumer'
import { slices, storeNeeds, stores } from './contract'
import { SliceNames } from './names'
import { openStore } from './open'
import { sortIntoParts } from './parts'
import { readersToGetters } from './selectors'
import { declareStart, gatherStart } from './start'
import { toThunk } from './thunks'

function readSetup(names: SliceNames): void {
  const { unit } = names
  unit.isStore = true
  liftHookCalls(unit)
  const reader = storeReader(unit, {
    source: unit.source,
    dispatch: () => use(names.dispatch),
    state: () => expression`${names.getState}()`,
    select: (variable, selector) => names.selectors.set(variable, selector),
    defer: (action, toCall, parameters) => names.actions.set(action, { toCall, parameters }),
  })
  readDeclarations(unit, [reader])
  bindRefHelpers(unit)
  unwrap(unit.block, 'script')
  openLocalObjects(unit)
  flagEscapedRefs(unit)
  readersToGetters(unit)
  putInOrder(unit)
}

/** The statements that replace `export const useCartStore = defineStore(...)`. */
export function translateStore(
  source: Source,
  hookName: string,
  call: t.CallExpression,
): t.Statement[] | undefined {
  const { facts } = source.project
  const definition = call.arguments[t.isObjectExpression(call.arguments[0]) ? 0 : 1]
  const opened = definition && openStore(source, definition)
  if (!opened) return undefined
  const { unit, members } = opened
  const key = `${source.path}#${hookName}`
  const id = toName(
    textOf(call.arguments[0]) ??
      textOf(optionOf(definition, 'id')) ??
      hookName.replace(/^use|Store$/g, ''),
  )
  if (call.arguments[2])
    source.manual(
      call.arguments[2],
      'These options belong to a Pinia plugin: use Redux middleware for them.',
      'middleware',
      'defineStore',
    )
  call.arguments = [unit.node as t.Expression]

  const names = new SliceNames(unit, id, key, members)
  readSetup(names)
  const parts = sortIntoParts(names)
  const start = parts.start.length > 0 ? gatherStart(parts.start, names) : undefined
  // Only thunks need copies. The rest stays, as it says which objects are held twice.
  for (const node of unit.body)
    if (!parts.thunks.some((thunk) => thunk.node === node)) unit.onDraft.add(node)
  unit.body = unit.body.filter(
    (node) => !parts.helpers.includes(node) && !parts.start.includes(node),
  )
  if (start) unit.body.push(t.expressionStatement(start.start as t.Expression))
  normalizeWrites(unit)
  copyOnWrite(unit)
  const thunks = parts.thunks.map(({ creator, action, node }) =>
    inherit(toThunk(creator, action, names), node),
  )

  const starter = start && names.added(prefixed('start', id))
  if (start) thunks.push(declareStart(starter!, start, names))
  const { initial } = names
  const slice = invent(`${id}Slice`)
  const needed = storeNeeds.get(facts, key)
  const reducers = new Map<Variable, t.ObjectMember>(parts.reducers)
  for (const variable of new Set([
    ...names.assigned,
    ...needed.flatMap((name) => members.get(name) ?? []),
  ])) {
    const [setter, value] = [names.setterOf(variable), invent('value')]
    const type = t.tsIndexedAccessType(
      t.tsParenthesizedType(t.tsTypeQuery(use(initial))),
      t.tsLiteralType(t.stringLiteral(names.keyOf(variable))),
    )
    reducers.set(
      setter,
      parts.writer.write(
        setter.name,
        [annotate(use(value), type)],
        [statement`${variable} = ${value}`],
      ),
    )
  }
  const reset = names.added(prefixed('reset', id))
  if (needed.includes('$reset'))
    reducers.set(reset, property(reset.name, expression`() => ${initial}`))
  stores.set(facts, key, { members: parts.members, reset: reset.name })
  slices.add(facts, '', { id, path: source.path, name: slice.name, start: starter?.name })
  source.explain(
    call,
    'A store is a slice: its first state, and the reducers that change it.',
    'pinia-and-redux',
    'defineStore',
  )

  const create = source.imports.value('@reduxjs/toolkit', 'createSlice')
  const creators = t.objectPattern(
    [...reducers.keys()].map((creator) => property(creator.name, creator)),
  )
  const groups = [
    [statement`const ${initial} = ${t.objectExpression(parts.fields)}`],
    parts.writer.helpers,
    [
      statement`export const ${slice} = ${create}({ name: ${t.stringLiteral(id)}, initialState: ${initial}, reducers: ${t.objectExpression([...reducers.values()])} })`,
    ],
    reducers.size > 0 ? [statement`export const ${creators} = ${slice}.actions`] : [],
    parts.selectors,
    thunks,
  ]
  return [
    ...parts.helpers,
    ...groups.flatMap((group) =>
      group.map((node, index) => at(index === 0 ? mark(node, 'blankBefore') : node, call)),
    ),
  ]
}
