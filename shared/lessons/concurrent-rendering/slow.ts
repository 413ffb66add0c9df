// An event's time stamp is real time, even under fake timers.
const now = () => new Event('now').timeStamp

/** Stands in for heavy work. */
export function keepBusy(ms: number) {
  const end = now() + ms
  while (now() < end) continue
}
