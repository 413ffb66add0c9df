import type * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { annotate } from '../../syntax/code'
import { isHookName, prefixed, toName } from '../../syntax/names'
import { invent, use, type Variable } from '../../syntax/variable'
import { WHOLE } from './contract'
import type { Dispatcher } from './dispatch'
import type { Persistence } from './persist'
import { pastTense } from './tense'

/** What a store's members are called in its slice. */
export class SliceNames {
  readonly dispatch = invent('dispatch')
  readonly getState = invent('getState')
  /** The parameter of the function that takes the place of its setup. */
  readonly store = invent('store')
  /** The actions that are thunks, whatever they do. */
  readonly thunks = new Set<Variable>()
  /** All of its state as one value. Assigning to it changes only the fields that are given. */
  readonly whole: Variable
  /** The Vue name that its notes are about. */
  readonly term: string
  /** For its own state and getters, and for those of any store that it uses. */
  readonly selectors = new Map<Variable | undefined, Variable>()
  readonly actions = new Map<Variable | undefined, Dispatcher>()
  /** The state that is assigned from outside a reducer, and so needs one. */
  readonly assigned = new Set<Variable>()
  /** Where a plugin kept its state. */
  persistence: Persistence | undefined
  readonly initial: Variable
  readonly unit: Unit
  readonly id: string
  /** What other files know the store by. */
  readonly key: string
  readonly members = new Map<string, Variable>()

  constructor(unit: Unit, id: string, key: string, term: string) {
    this.term = term
    this.key = key
    this.unit = unit
    this.id = id
    this.initial = invent('initialState', { fallback: `${id}InitialState` })
    this.whole = invent(`${id}State`, { role: 'state' })
    this.members.set(WHOLE, this.whole)
  }

  isMember = (variable: Variable): boolean => [...this.members.values()].includes(variable)
  keyOf = (variable: Variable): string =>
    [...this.members].find(([, next]) => next === variable)?.[0] ?? variable.name

  /** An export of ours, under a name that no member has. */
  added = (name: string): Variable =>
    this.unit.source.claim(this.members.has(name) ? `${name}State` : name, this.id)

  selectorOf = (variable: Variable): Variable =>
    this.added(prefixed('select', variable === this.whole ? this.#wholeName : this.keyOf(variable)))

  get #wholeName(): string {
    return this.members.has(this.whole.name) ? `${this.id}Slice` : this.whole.name
  }
  setterOf = (variable: Variable): Variable =>
    this.added(
      variable === this.whole
        ? `${this.id}Patched`
        : isHookName(this.keyOf(variable))
          ? prefixed('set', this.keyOf(variable))
          : `${toName(this.keyOf(variable))}Changed`,
    )
  /** A key such as `commit save` has a first word that is used only if `save` is taken. */
  creatorOf(variable: Variable, isReducer: boolean): Variable {
    const key = this.keyOf(variable)
    const name = toName(key.split(' ').at(-1)!)
    const past = isReducer ? pastTense(name) : name
    const isTaken =
      this.members.has(past) ||
      (past.endsWith('Changed') && this.members.has(past.replace(/Changed$/, '')))
    return this.unit.source.claim(isTaken ? toName(key) : past, this.id)
  }

  parameter = (variable: Variable, type: () => t.TSType): t.Identifier =>
    annotate(use(variable), this.unit.source.isTyped ? type() : undefined)
}
