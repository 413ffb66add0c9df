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

export type Random = () => number

export const pick = <T>(random: Random, list: T[]): T => list[Math.floor(random() * list.length)]!

export function pickByWeight<T>(random: Random, list: T[], weigh: (item: T) => number): T {
  const weights = list.map(weigh)
  let left = random() * weights.reduce((sum, weight) => sum + weight, 0)
  return list.find((_, index) => (left -= weights[index]!) < 0) ?? list.at(-1)!
}
