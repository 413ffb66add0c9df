// npx playwright test -c tests/bench
// How many of the exercises' wrong answers "Compare behaviour" catches, and whether it passes the right ones.
import { SLUGS } from '../../shared/lessons/order'
import { readLesson } from '../../tooling/lessons/read'
import { otherAttempts } from '../e2e/support/attempts'
import { test } from '../e2e/support/sandbox'
import { median } from './report.js'

test('comparing every exercise with its original', async ({ compare }) => {
  const rows = []
  for (const slug of process.env.LESSONS?.split(',') ?? SLUGS) {
    for (const exercise of readLesson(slug).exercises) {
      const wrong = otherAttempts(slug, exercise).filter(({ name }) => name.startsWith('wrong'))
      const attempts = [
        ['solution', exercise.solution],
        ...wrong.map(({ name, code }) => [name, exercise.attempt(code)]),
      ]
      for (const [name, files] of attempts) {
        const start = performance.now()
        const { kind, words, says, message } = await compare(exercise.vue, files)
        const seconds = (performance.now() - start) / 1000
        rows.push({ isWrong: name !== 'solution', kind, seconds })
        console.log(
          [
            `${slug}/${exercise.name}/${name}`,
            kind,
            seconds.toFixed(1),
            ...words,
            ...(says ?? [message ?? '']),
          ].join(' | '),
        )
      }
    }
  }

  for (const isWrong of [false, true]) {
    const some = rows.filter((row) => row.isWrong === isWrong)
    const faults = some.filter(({ kind }) => kind === 'different' || kind === 'crashed')
    const seconds = some.map((row) => row.seconds)
    console.log(
      `${isWrong ? 'Wrong answers' : 'Solutions'}: a fault in ${faults.length} of ${some.length}; median ${median(seconds)?.toFixed(1)} s, slowest ${Math.max(...seconds).toFixed(1)} s`,
    )
  }
})
