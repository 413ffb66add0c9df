type Effect = () => void

let running: Effect | undefined

export function effect(fn: Effect) {
  function run() {
    const outer = running
    running = run
    fn()
    running = outer
  }
  run()
}

export function ref<T>(value: T) {
  const readers = new Set<Effect>()

  return {
    get value() {
      if (running) readers.add(running)
      return value
    },
    set value(next: T) {
      if (Object.is(value, next)) return
      value = next
      readers.forEach((run) => run())
    },
  }
}
