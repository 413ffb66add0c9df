import type * as t from '@babel/types'
import type { Variable } from '../../syntax/variable'

/** What a read of a variable may find, at some point in a function. */
export interface Sight {
  /** The value that the function started with. */
  atEntry: boolean
  /** A value set out of its sight: by a call, or while it waited. */
  isFar: boolean
  /** The function's own assignments. */
  writes: t.Node[]
}

export interface Moment {
  /** An `await` may have passed. */
  isLate: boolean
  sights: ReadonlyMap<Variable, Sight>
}

export const START: Moment = { isLate: false, sights: new Map() }
export const LATE: Moment = { isLate: true, sights: new Map() }
export const FAR: Sight = { atEntry: false, isFar: true, writes: [] }
const AT_ENTRY: Sight = { atEntry: true, isFar: false, writes: [] }

export const sightOf = (moment: Moment, variable: Variable): Sight =>
  moment.sights.get(variable) ?? (moment.isLate ? FAR : AT_ENTRY)

export function seeing(moment: Moment, variables: Iterable<Variable>, sight: Sight): Moment {
  const sights = new Map(moment.sights)
  for (const variable of variables) sights.set(variable, sight)
  return { ...moment, sights }
}

/** Where two ways through the code meet. A way that has returned is `undefined`. */
export function merge(a: Moment | undefined, b: Moment | undefined): Moment | undefined {
  if (!a || !b || a === b) return a ?? b
  const sights = new Map<Variable, Sight>()
  for (const variable of new Set([...a.sights.keys(), ...b.sights.keys()])) {
    const [first, second] = [sightOf(a, variable), sightOf(b, variable)]
    sights.set(variable, {
      atEntry: first.atEntry || second.atEntry,
      isFar: first.isFar || second.isFar,
      writes: [...new Set([...first.writes, ...second.writes])],
    })
  }
  return { isLate: a.isLate || b.isLate, sights }
}
