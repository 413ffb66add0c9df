/** Returns a function to call with the time of each event. It says whether that is one too many. */
export function rateLimit(most: number, periodMs: number): (now: number) => boolean {
  let period = { start: 0, events: 0 }
  return (now) => {
    // A simulated clock starts again with each run.
    if (now < period.start || now - period.start > periodMs) period = { start: now, events: 0 }
    return ++period.events > most
  }
}
