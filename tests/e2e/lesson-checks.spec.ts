import { expect } from '@playwright/test'
import { SLUGS } from '../../shared/lessons/order'
import { compileChecks, compileExample } from '../../tooling/lessons/compile'
import { readLesson } from '../../tooling/lessons/read'
import { trim } from '../../tooling/packs/trim'
import { otherAttempts } from './support/attempts'
import { test } from './support/sandbox'

/** Traps whose mistake shows before anyone touches them. Others start out like the Vue beside them. */
const SHOWN_AT_ONCE = [
  'mounting',
  'jsx',
  'events',
  'watch-patterns',
  'zustand',
  'testing',
  'build-a-renderer',
]

for (const slug of SLUGS) {
  test(
    `lesson ${slug}: the twins, the trap and the exercise do what the text says`,
    { tag: '@content' },
    async ({ runChecks, differenceAtStart }) => {
      const lesson = readLesson(slug)
      const checks = await compileChecks(slug, lesson.checks)

      const programs = new Map()

      async function programOf(framework, files) {
        if (!programs.has(files))
          programs.set(files, (await compileExample(slug, framework, files)).program)
        return programs.get(files)
      }

      async function run(suite, framework, files, stopAtFailure = false) {
        return runChecks(await programOf(framework, files), { checks, suite, stopAtFailure })
      }

      async function passes(what, suite, framework, files) {
        const outcomes = await run(suite, framework, files)
        expect.soft(outcomes.length, `expectations for ${what}`).toBeGreaterThan(0)
        const trouble = outcomes.filter(({ failure, warnings }) => failure || warnings.length > 0)
        expect.soft(trouble, `${what} passes with no warning`).toEqual([])
      }

      /** An example runs on trimmed scripts until it is edited, and must do the same on those. */
      async function passesAsShipped(what, suite, framework, files) {
        await passes(what, suite, framework, files)
        const program = await trim(await programOf(framework, files))
        const differs = program.trimmed?.packs.length || (framework === 'vue' && suite === 'twins')
        if (!differs) return
        const failures = (await runChecks(program, { checks, suite })).filter(
          ({ failure }) => failure,
        )
        expect.soft(failures, `${what} passes on its trimmed scripts`).toEqual([])
      }

      async function fails(what, suite, files) {
        const failure = await run(suite, 'react', files, true).then(
          (outcomes) => outcomes.at(-1)?.failure,
          // Code that runs away has failed too; a sandbox that never started proves nothing.
          (error) => (/was stopped/.test(error.message) ? error.message : Promise.reject(error)),
        )
        expect.soft(failure, `${what} fails`).toBeTruthy()
      }

      await passesAsShipped('the Vue twin', 'twins', 'vue', lesson.twins.vue)
      await passesAsShipped('the React twin', 'twins', 'react', lesson.twins.react)

      if (lesson.trap) {
        await passesAsShipped('the trap', 'trap', 'react', lesson.trap)
        await fails('the good twin, checked for the trap,', 'trap', lesson.twins.react)
        const difference = await differenceAtStart(
          await programOf('vue', lesson.trapOriginal ?? lesson.twins.vue),
          await programOf('react', lesson.trap),
        )
        expect
          .soft(
            difference !== undefined,
            `the trap differs from the start: ${JSON.stringify(difference)}`,
          )
          .toBe(SHOWN_AT_ONCE.includes(slug))
      }

      for (const exercise of lesson.exercises) {
        const { name: which, suite, vue, starter, solution, attempt } = exercise
        await passesAsShipped(`the ${which} in Vue`, suite, 'vue', vue)
        await passes(`the ${which}’s solution`, suite, 'react', solution)
        await fails(`the ${which}’s starter`, suite, starter)
        for (const { name, code } of otherAttempts(slug, exercise)) {
          if (name.startsWith('wrong')) await fails(name, suite, attempt(code))
          else await passes(name, suite, 'react', attempt(code))
        }
      }
    },
  )
}
