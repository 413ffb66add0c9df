import { seeded } from '../random'

export interface Dice {
  /** Each step starts afresh, so that an extra draw on one side does not shift all that follow. */
  seed(step: number): void
  hasDrawn: boolean
}

/** Makes the page's random numbers repeatable. `isApps` tells the app's draws from a library's. */
export function loadDice(isApps = (): boolean => true): Dice {
  let next = seeded(0)
  const dice: Dice = { seed: (step) => void (next = seeded(step)), hasDrawn: false }

  Math.random = () => {
    dice.hasDrawn ||= isApps()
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
