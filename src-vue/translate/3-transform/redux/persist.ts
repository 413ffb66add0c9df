// Before: a store that a plugin kept in storage.
// After: its first state comes from there, and a subscription saves each change.
import * as t from '@babel/types'
import { listFact } from '../../1-read/project/facts'
import type { Project } from '../../1-read/project/project'
import { generatedSource, type Source } from '../../1-read/project/source'
import { expression, property, statement } from '../../syntax/code'
import { keyOf } from '../../syntax/nodes'
import type { Variable } from '../../syntax/variable'
import { clone } from '../../syntax/walk'
import type { SliceNames } from './names'

const isUsed = listFact('persistence used')

export interface Persistence {
  key: t.Expression
  /** Nothing, for local storage. */
  storage?: t.Expression
  keeps(field: string): boolean
}

const HELPERS = `
import type { Store } from '@reduxjs/toolkit'

/** A first state, with whatever was saved in place of its defaults. */
export function withSaved<State>(defaults: State, key: string, storage = localStorage): State {
  try {
    return { ...defaults, ...JSON.parse(storage.getItem(key) ?? '{}') }
  } catch {
    return defaults
  }
}

interface Saving {
  key: string
  fields?: string[]
  storage?: Storage
}

/** Saves a slice's state, or some of its fields, whenever it changes. */
export function saveChanges(store: Store, slice: string, { key, fields, storage = localStorage }: Saving) {
  let last = store.getState()[slice]
  store.subscribe(() => {
    const state = store.getState()[slice]
    if (state === last) return
    last = state
    const saved = fields ? Object.fromEntries(fields.map((field) => [field, state[field]])) : state
    storage.setItem(key, JSON.stringify(saved))
  })
}`

const pathOfHelpers = (project: Project): string =>
  project.freePath(
    `${project.home}persist${project.extension}`,
    `${project.home}persist-slice${project.extension}`,
  )

function helper(source: Source, name: 'withSaved' | 'saveChanges'): Variable {
  isUsed.add(source.project.facts, '', name)
  return source.exported(pathOfHelpers(source.project), name)
}

export function restoredState(
  { unit, initial }: SliceNames,
  { key, storage }: Persistence,
): t.Expression {
  return expression`${helper(unit.source, 'withSaved')}(${initial}, ${clone(key)}, ${storage ? [clone(storage)] : []})`
}

export function savingOf(
  names: SliceNames,
  { key, storage, keeps }: Persistence,
  fields: t.ObjectProperty[],
): t.Statement {
  const all = fields.map((field) => keyOf(field)!)
  // A ref that a setup store does not return is not part of its state.
  const kept = all.filter((field) => names.members.has(field) && keeps(field))
  const options = t.objectExpression([
    property('key', clone(key)),
    ...(kept.length < all.length ? [property('fields', t.valueToNode(kept))] : []),
    ...(storage ? [property('storage', clone(storage))] : []),
  ])
  return statement`${helper(names.unit.source, 'saveChanges')}(${names.store}, ${t.stringLiteral(names.id)}, ${options})`
}

export const declarePersistence = (project: Project): Source | undefined =>
  isUsed.get(project.facts, '').length > 0
    ? generatedSource(project, pathOfHelpers(project), HELPERS)
    : undefined
