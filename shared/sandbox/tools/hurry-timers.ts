/**
 * esbuild answers each of a plugin's calls through a timer with no delay, and browsers hold a
 * nested timer back by 4 ms. This has such timers run as the next task.
 */
export function hurryTimers(): void {
  const { port1, port2 } = new MessageChannel()
  const waiting: (() => void)[] = []
  const schedule = setTimeout.bind(self)
  port1.onmessage = () => waiting.shift()!()

  Object.assign(self, {
    setTimeout(callback: () => void, ms?: number) {
      if (ms !== undefined) return schedule(callback, ms)
      waiting.push(callback)
      return port2.postMessage(null)
    },
  })
}
