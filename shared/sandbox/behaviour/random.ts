/** A small seeded generator (mulberry32), with numbers from 0 up to 1. */
export function seeded(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  return () => {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), state | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
}

export interface Dice {
  /** Each step starts afresh, so that an extra draw on one side does not shift all that follow. */
  seed(step: number): void
  hasDrawn: boolean
}

/** Makes the page's random numbers repeatable. */
export function loadDice(): Dice {
  let next = seeded(0)
  const dice: Dice = { seed: (step) => void (next = seeded(step)), hasDrawn: false }

  Math.random = () => {
    // React and Redux draw some for themselves, as they start.
    dice.hasDrawn ||= /sandbox:\/\/\//.test(new Error().stack?.split('\n', 4).join() ?? '')
    return next()
  }
  crypto.getRandomValues = (array) => {
    const { buffer, byteOffset, byteLength } = array as unknown as Uint8Array
    new Uint8Array(buffer, byteOffset, byteLength).forEach(
      (_, index, all) => (all[index] = next() * 256),
    )
    return array
  }
  crypto.randomUUID = () => {
    dice.hasDrawn = true
    const digit = (): string => Math.floor(next() * 16).toString(16)
    return 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, digit) as ReturnType<
      Crypto['randomUUID']
    >
  }
  return dice
}
