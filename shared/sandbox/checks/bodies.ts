const reading = new Set<Promise<unknown>>()
let isWatching = false

/**
 * The browser reads a request's or a reply's body in real time, which a simulated clock would
 * outrun on a busy machine. This gives the reads that are under way.
 */
export function watchBodies(): ReadonlySet<Promise<unknown>> {
  if (isWatching) return reading
  isWatching = true
  for (const { prototype } of [Request, Response]) {
    for (const method of ['text', 'json'] as const) {
      const read: (this: Body) => Promise<unknown> = prototype[method]
      const watched = function (this: Body): Promise<unknown> {
        const body = read.call(this)
        const done: Promise<unknown> = body.catch(() => {}).then(() => reading.delete(done))
        reading.add(done)
        // A promise of its own, so that a failure that the code ignores is still reported.
        return body.then((value) => value)
      }
      Object.assign(prototype, { [method]: watched })
    }
  }
  return reading
}
