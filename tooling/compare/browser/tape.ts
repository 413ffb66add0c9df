// With --allow-writes, a server sees the original's requests once. Every other run hears them again.
export interface Answer {
  status: number
  headers: Record<string, string>
  body: Buffer
}

interface Entry {
  key: string
  /** How many writes had been sent before it. */
  version: number
  answer: Promise<Answer>
}

export interface Tape {
  /** Gives nothing if the request is not one for the tape to answer. */
  answer(key: string, isWrite: boolean, ask: () => Promise<Answer>): Promise<Answer> | undefined
}

/** The first tape made from a list records to it, and each later one plays it back. */
export function createTapes(): (turn: number) => Tape {
  const recordings = new Map<number, { reads: Entry[]; writes: Entry[] }>()

  return (turn) => {
    const isLive = !recordings.has(turn)
    if (isLive) recordings.set(turn, { reads: [], writes: [] })
    const { reads, writes } = recordings.get(turn)!
    const unused = new Set(writes)
    let version = 0

    return {
      answer(key, isWrite, ask) {
        if (isLive) {
          const entry = { key, version: writes.length, answer: ask() }
          ;(isWrite ? writes : reads).push(entry)
          return entry.answer
        }
        if (isWrite) {
          const entry = [...unused].find((each) => each.key === key)
          if (entry) {
            unused.delete(entry)
            version = Math.max(version, entry.version + 1)
          }
          return entry?.answer
        }
        // After a write the server has moved on, and can no longer say what the original was told.
        const heard = writes.length > 0 ? reads.filter((each) => each.key === key) : []
        return (heard.findLast((each) => each.version <= version) ?? heard[0])?.answer
      },
    }
  }
}
