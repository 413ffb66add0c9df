// What the explorer has tried so far, in all its runs, and what came of it.
export interface Option {
  /** The same each time that this thing can be done, in any state and any run. */
  kind: string
  /** Shared by the same control in each row of a list. */
  family: string
}

interface Experience {
  tries: number
  /** How many of the tries led to a state not seen before. */
  finds: number
  /** The kinds that could be done after it, and not before. */
  reveals: Set<string>
  /** The routes where it has been tried, and whether it ever revealed anything there. */
  worksAt: Map<string, boolean>
  leavesRoute: boolean
}

export interface Outcome {
  state: string
  route: string
  options: Option[]
}

export interface Memory {
  copy(): Memory
  note(before: Outcome, taken: Option, after: Outcome): void
  /** Gives how much each of the present options promises, as a weight. */
  weigher(now: Outcome): (option: Option) => number
}

/** How much less something is worth for each step that it takes to get there. */
const DISCOUNT = 0.6
const LOOKAHEAD = 4
/** The worth of a new state, where a control never tried is worth 1. */
const STATE_WORTH = 0.03
const LEAVING = 'leaving'

const blank = () => ({
  experiences: new Map<string, Experience>(),
  triesInState: new Map<string, number>(),
  /** By family: the tries that brought no new family to light. */
  dullTries: new Map<string, number>(),
  families: new Map<string, string>(),
  states: new Set<string>(),
})

export function createMemory(known = blank()): Memory {
  const { experiences, triesInState, dullTries, families, states } = known
  const bump = (counts: Map<string, number>, key: string): void =>
    void counts.set(key, (counts.get(key) ?? 0) + 1)

  /** The fiftieth row of a table is new, but hardly news. */
  const novelty = (kind: string): number =>
    1 /
    (1 + (experiences.get(kind)?.tries ?? 0)) ** 2 /
    (1 + (dullTries.get(families.get(kind)!) ?? 0) / 3)

  /** For each kind, the most novel thing that it is, or that it leads to and is not here already. */
  function prospects(here: Set<string>): Map<string, number> {
    const worth = new Map([...families.keys()].map((kind) => [kind, novelty(kind)]))
    for (let round = 0; round < LOOKAHEAD; round++)
      for (const [kind, { reveals, tries }] of experiences) {
        let best = 0
        for (const next of reveals) if (!here.has(next)) best = Math.max(best, worth.get(next) ?? 0)
        // What it once revealed may never come back, so the hope fades.
        worth.set(kind, Math.max(novelty(kind), (DISCOUNT * best) / (1 + tries / 30)))
      }
    return worth
  }

  return {
    copy: () => createMemory(structuredClone(known)),

    note(before, { kind, family }, after) {
      const experience = experiences.get(kind) ?? {
        tries: 0,
        finds: 0,
        reveals: new Set(),
        worksAt: new Map(),
        leavesRoute: false,
      }
      experiences.set(kind, experience)
      experience.tries++
      if (!states.add(before.state).has(after.state)) experience.finds++
      experience.leavesRoute ||= before.route !== after.route
      const had = new Set(before.options.map((option) => option.kind))
      const revealed = after.options.filter((option) => !had.has(option.kind))
      for (const option of revealed) experience.reveals.add(option.kind)
      if (!experience.worksAt.get(before.route))
        experience.worksAt.set(before.route, revealed.length > 0)
      states.add(after.state)
      bump(triesInState, `${before.state} ${kind}`)
      const seen = new Set(families.values())
      if (revealed.every((option) => seen.has(option.family))) bump(dullTries, family)
    },

    weigher({ state, route, options }) {
      const sizes = new Map<string, number>()
      // However many ways there are to leave a page, leaving it is one thing to do.
      const groupOf = ({ kind, family }: Option): string =>
        experiences.get(kind)?.leavesRoute ? LEAVING : family
      for (const option of options) {
        families.set(option.kind, option.family)
        bump(sizes, groupOf(option))
      }
      const worth = prospects(new Set(options.map(({ kind }) => kind)))

      return (option) => {
        const { kind } = option
        const { tries = 0, finds = 0, worksAt } = experiences.get(kind) ?? {}
        const promise = worksAt?.get(route) === false ? novelty(kind) : worth.get(kind)!
        const repeats = triesInState.get(`${state} ${kind}`) ?? 0
        const hope = (finds + 0.5) / (tries + 1) / (1 + 2 * repeats)
        const size = sizes.get(groupOf(option))!
        return (
          (promise ** 2 + STATE_WORTH * hope) /
          (groupOf(option) === LEAVING ? size : Math.sqrt(size))
        )
      }
    },
  }
}
