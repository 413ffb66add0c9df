import type * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { annotate } from '../../syntax/code'
import { isHookName, prefixed, toName } from '../../syntax/names'
import { invent, use, type Variable } from '../../syntax/variable'
import { pathOfStore } from './contract'
import type { Dispatcher } from './dispatch'
import { pastTense } from './tense'

/** What a store's members are called in its slice. */
export class SliceNames {
  readonly dispatch = invent('dispatch')
  readonly getState = invent('getState')
  /** For its own state and getters, and for those of any store that it uses. */
  readonly selectors = new Map<Variable | undefined, Variable>()
  readonly actions = new Map<Variable | undefined, Dispatcher>()
  /** The state that is assigned from outside a reducer, and so needs one. */
  readonly assigned = new Set<Variable>()
  readonly initial: Variable
  readonly unit: Unit
  readonly id: string
  /** What other files know the store by. */
  readonly key: string
  #members: Map<string, Variable>

  constructor(unit: Unit, id: string, key: string, members: Map<string, Variable>) {
    this.key = key
    this.unit = unit
    this.id = id
    this.initial = invent('initialState', { fallback: `${id}InitialState` })
    this.#members = members
  }

  isMember = (variable: Variable): boolean => [...this.#members.values()].includes(variable)
  keyOf = (variable: Variable): string =>
    [...this.#members].find(([, next]) => next === variable)?.[0] ?? variable.name

  /** An export of ours, under a name that no member has. */
  added = (name: string): Variable =>
    this.unit.source.claim(this.#members.has(name) ? `${name}State` : name, this.id)

  selectorOf = (variable: Variable): Variable =>
    this.added(prefixed('select', this.keyOf(variable)))
  setterOf = (variable: Variable): Variable =>
    this.added(
      isHookName(this.keyOf(variable))
        ? prefixed('set', this.keyOf(variable))
        : `${toName(this.keyOf(variable))}Changed`,
    )
  creatorOf(variable: Variable, isReducer: boolean): Variable {
    const name = toName(this.keyOf(variable))
    const past = isReducer ? pastTense(name) : name
    const isTaken =
      this.#members.has(past) ||
      (past.endsWith('Changed') && this.#members.has(past.replace(/Changed$/, '')))
    return this.unit.source.claim(isTaken ? name : past, this.id)
  }

  rootType(name: 'RootState' | 'AppDispatch' | 'AppStore'): t.TSType {
    const { source } = this.unit
    return source.imports.type(source.specifierOf(pathOfStore(source.project)), name)
  }

  parameter = (variable: Variable, type: () => t.TSType): t.Identifier =>
    annotate(use(variable), this.unit.source.isTyped ? type() : undefined)
}
