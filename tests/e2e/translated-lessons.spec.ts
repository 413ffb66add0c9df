// Our own Vue originals, translated, must pass the checks that we wrote for a learner's port.
import { expect } from '@playwright/test'
import { SLUGS } from '../../shared/lessons/order'
import { translate } from '../../src-vue/translate'
import { buildStep } from '../../tooling/capstone/build'
import { readSteps } from '../../tooling/capstone/read'
import { compileChecks, compileExample } from '../../tooling/lessons/compile'
import { readLesson } from '../../tooling/lessons/read'
import { test } from './support/sandbox'

/** The translations that do not pass. One that starts to pass must be taken off. */
const EXCEPTIONS = [
  // The checks count renders or calls, which no user of the app could tell.
  'capstone memo',
  'capstone test',
  'connect exercise-2',
  'derived-values exercise',
  'react-compiler exercise',
  'rerenders exercise',
  'rerenders exercise-2',
  'selectors exercise',
  // The checks ask for one React API by name, or for what only that API does.
  'capstone reducer',
  'class-components exercise',
  'concurrent-rendering exercise',
  'reducers exercise',
  'zustand exercise',
  // It uses a library that is not translated, and says so in a TODO.
  'component-libraries exercise',
  'form-libraries exercise',
  'ids-and-head exercise',
  'testing exercise',
  // It uses a part of Vue, Pinia or the router that is not translated, and says so in a TODO.
  'build-a-renderer exercise',
  'connect exercise',
  'keep-alive exercise',
  'middleware exercise',
  'route-guards exercise',
  'routing exercise',
  'rtk-query exercise',
  'server-rendering exercise',
  'suspense-and-errors exercise',
]

async function check(name, vue, run) {
  const { files } = await translate(vue)
  const failure = await run(files).then(
    (outcomes) => outcomes.map(({ failure, warnings }) => failure ?? warnings[0]).find(Boolean),
    (error) => error.message,
  )
  expect
    .soft(Boolean(failure), `${name} fails: ${JSON.stringify(failure)}`)
    .toBe(EXCEPTIONS.includes(name))
}

for (const slug of SLUGS.filter((next) => readLesson(next).exercises.length > 0)) {
  test(`lesson ${slug}, translated`, { tag: '@content' }, async ({ runChecks }) => {
    const { exercises, checks: source } = readLesson(slug)
    const checks = await compileChecks(slug, source)
    for (const { name, suite, vue } of exercises)
      await check(`${slug} ${name}`, vue, async (files) => {
        const { program } = await compileExample(slug, 'react', files)
        return runChecks(program, { checks, suite, stopAtFailure: true })
      })
  })
}

for (const source of readSteps()) {
  test(`capstone ${source.slug}, translated`, { tag: '@content' }, async ({ runChecks }) => {
    const { checks, suites } = await buildStep(source)
    const [{ name, entry }] = suites
    await check(`capstone ${source.slug}`, source.vue, async (files) => {
      const { program } = await compileExample(source.slug, 'react', files, { entry })
      return runChecks(program, { checks, suite: name, stopAtFailure: true })
    })
  })
}
