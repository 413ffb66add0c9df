import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import type { Tree } from '../../syntax/tree'
import { isReactive, variableOf, type Variable } from '../../syntax/variable'
import { findAll } from '../../syntax/walk'
import { reach } from '../reach'
import type { Survey } from '../survey'
import { chainRoutines } from './chains'
import { sightOf, type Moment } from './moment'
import { timingOf, type Timing } from './timing'
import { changesAtOnce, trace, writtenBy, type Trace } from './trace'

/** A function, with what may have changed between the render that made it and its start. */
export interface Routine extends Trace {
  node: t.Function
  /** The function itself, or each reference to it. */
  entries: { node: t.Node; timing: Timing }[]
  isRendered: boolean
  isInEffect: boolean
  /** Anything may have. */
  isLate: boolean
  changedBefore: Set<Variable>
  /** It may run twice before a render, so it builds on the latest value where that costs nothing. */
  prefersUpdater: boolean
  changes: Set<Variable>
}

/** How a value in a closure compares with what Vue would read there. */
export type Freshness =
  | 'fresh'
  /** Changed by this function. */
  | 'local'
  /** Changed before this function was called. */
  | 'entry'
  | 'far'

/** Finds every read that would see an old value in React, where a render's variables never change. */
export class Flow {
  readonly routines = new Map<t.Function, Routine>()
  readonly rendered: Set<t.Node>
  readonly tree: Tree
  #written = new Set<Variable | undefined>()
  #sources = new Map<Variable, Variable[]>()

  constructor(unit: Unit, { tree }: Survey) {
    this.tree = tree
    this.rendered = new Set(reach(unit.block, tree, 'now'))
    const timing = (node: t.Node) => timingOf(node, unit, tree, this.rendered)

    for (const node of findAll(unit.block, t.isFunction) as t.Function[]) {
      if (timing(node) === 'now') continue
      const name = tree.nameOf(node)
      const entries = (name ? tree.uses(name) : [node]).map((entry) => ({
        node: entry,
        timing: timing(entry),
      }))
      const changes = new Set<Variable>()
      for (const next of reach(node, tree, 'now')) {
        const variable = writtenBy(next)
        if (variable && changesAtOnce(next as t.AssignmentExpression)) changes.add(variable)
        const foreign = t.isCallExpression(next)
          ? variableOf(next.callee)?.foreign
          : variable?.foreign
        foreign?.changes().forEach((changed) => changes.add(changed))
      }
      this.routines.set(node, {
        node,
        entries,
        changes,
        isRendered: this.rendered.has(node),
        isInEffect: entries.some((entry) => entry.timing === 'effect'),
        isLate: entries.some((entry) => entry.timing === 'later'),
        prefersUpdater: entries.some((entry) => entry.timing === 'shared'),
        changedBefore: new Set(),
        reads: new Map(),
        writes: new Map(),
        calls: new Map(),
      })
    }

    for (const routine of this.routines.values()) {
      const found = trace(routine.node, {
        runsNow: (node) => (t.isFunction(node) || t.isIdentifier(node)) && timing(node) === 'now',
        changedByCalling: (variable) =>
          this.routineOf(variable)?.changes ??
          (variable.role ? undefined : variable.foreign?.changes()),
      })
      Object.assign(routine, found)
      for (const write of found.writes.keys()) this.#written.add(writtenBy(write))
    }
    chainRoutines(unit, this)
    this.#passOn()
  }

  routineOf = (variable: Variable | undefined): Routine | undefined =>
    this.routines.get(this.tree.functionOf(variable)!)

  /** What is out of date where a function is called is out of date inside it. */
  #passOn(): void {
    const queue = new Set(this.routines.values())
    for (const caller of queue) {
      queue.delete(caller)
      for (const [reference, moment] of caller.calls) {
        const callee = this.routineOf(variableOf(reference))
        if (!callee) continue
        const describe = () =>
          `${callee.isLate} ${callee.prefersUpdater} ${callee.isInEffect} ${callee.changedBefore.size}`
        const before = describe()
        callee.isLate ||= caller.isLate || moment.isLate
        callee.prefersUpdater ||= caller.prefersUpdater
        callee.isInEffect ||= caller.isInEffect
        for (const variable of [...caller.changedBefore, ...moment.sights.keys()])
          callee.changedBefore.add(variable)
        if (describe() !== before) queue.add(callee)
      }
    }
  }

  /** The state and inputs that a computed depends on. */
  sourcesOf(variable: Variable): Variable[] {
    if (variable.role !== 'derived') return [variable]
    if (!this.#sources.has(variable)) {
      this.#sources.set(variable, [])
      const init = this.tree.declarator(variable)?.init
      const read = init ? reach(init, this.tree, 'ever').map(variableOf).filter(isReactive) : []
      this.#sources.set(variable, [
        ...new Set([...new Set(read)].flatMap((next) => this.sourcesOf(next))),
      ])
    }
    return this.#sources.get(variable)!
  }

  freshness(variable: Variable, moment: Moment, routine: Routine): Freshness {
    if (variable.role === 'derived') {
      const isStale = this.sourcesOf(variable).some(
        (source) => this.freshness(source, moment, routine) !== 'fresh',
      )
      return isStale ? 'far' : 'fresh'
    }
    if (variable.stability || (variable.role === 'state' && !this.#written.has(variable)))
      return 'fresh'
    const { atEntry, isFar, writes } = sightOf(moment, variable)
    if (isFar) return 'far'
    if (atEntry && (routine.isLate || routine.changedBefore.has(variable)))
      return writes.length > 0 ? 'far' : 'entry'
    return writes.length > 0 ? 'local' : 'fresh'
  }
}
