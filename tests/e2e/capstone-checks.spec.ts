import { expect } from '@playwright/test'
import { buildStep } from '../../tooling/capstone/build'
import { readSteps } from '../../tooling/capstone/read'
import { compileExample } from '../../tooling/lessons/compile'
import { test } from './support/sandbox'

for (const source of readSteps()) {
  test(
    `capstone ${source.slug}: our code passes every check so far, and the starter does not`,
    { tag: '@content' },
    async ({ runChecks }) => {
      const { checks, suites, starter, solution } = await buildStep(source)

      async function troubleWith(framework, files, chosen = suites) {
        const outcomes = []
        for (const { name, entry } of chosen) {
          const { program } = await compileExample(source.slug, framework, files, { entry })
          outcomes.push(...(await runChecks(program, { checks, suite: name })))
        }
        expect(outcomes.length).toBeGreaterThan(0)
        return outcomes.filter(({ failure, warnings }) => failure || warnings.length > 0)
      }

      expect(await troubleWith('react', solution)).toEqual([])
      expect(await troubleWith('vue', source.vue, suites.slice(0, 1))).toEqual([])
      expect((await troubleWith('react', starter)).some(({ failure }) => failure)).toBe(true)
    },
  )
}
