// @vitest-environment jsdom
// For a long run on fresh programs: FUZZ_FROM=10000 FUZZ_COUNT=5000 npx vitest run fuzz
import { expect, it } from 'vitest'
import { generate } from './fuzz/grammar'
import { shrink, trial } from './fuzz/trial'

const FROM = Number(process.env.FUZZ_FROM ?? 1)
const COUNT = Number(process.env.FUZZ_COUNT ?? 300)

it(
  `finds no silent difference in ${COUNT} generated programs`,
  { timeout: COUNT * 2000 + 60_000 },
  async () => {
    const counts = { same: 0, flagged: 0, broken: 0 }
    for (let seed = FROM; seed < FROM + COUNT; seed++) {
      const program = generate(seed)
      const { verdict } = await trial(program)
      if (verdict === 'different')
        expect.fail(`Seed ${seed}, cut down:\n${(await trial(await shrink(program))).report}`)
      counts[verdict]++
    }
    if (process.env.FUZZ_COUNT) process.stdout.write(`${JSON.stringify(counts)}\n`)
    // A note on everything would be no success.
    expect(counts.same).toBeGreaterThan(COUNT * 0.75)
  },
)
