import { existsSync, readdirSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { SLUGS } from '../../shared/lessons/order'
import { createSearch } from '../../shared/lessons/search'
import { readSteps } from '../../tooling/capstone/read'
import { linkLines } from '../../tooling/line-links'
import { taskSourceNames } from '../../tooling/task-sources'
import { buildSearchEntry } from '../../tooling/lessons/build'
import { plainText } from '../../tooling/lessons/markdown'
import { readLesson, readLessonText } from '../../tooling/lessons/read'

const folders = (path) =>
  readdirSync(path, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)

it.each(['shared', 'src-vue', 'src-react'])(
  '%s/lessons holds exactly the lessons in the order',
  (side) => {
    expect(folders(`${side}/lessons`).sort()).toEqual(SLUGS.toSorted())
  },
)

it('names the part that a lesson lacks', () => {
  expect(() => readLesson('unwritten')).toThrow('has no src-vue/lessons/unwritten')
})

it('has the same file names in both task managers', () => {
  expect(taskSourceNames('react').sort()).toEqual(taskSourceNames('vue').sort())
})

it.each(SLUGS)('%s is whole, short, and links only to lessons that exist', (slug) => {
  const { text, trap, checks, twins, exercises } = readLesson(slug)
  expect(plainText(text.why).split(' ').length).toBeLessThan(250)
  for (const { hints } of text.exercises) expect(hints.length).toBeGreaterThanOrEqual(2)
  expect(linkLines(slug, text.links, twins)).not.toEqual([])
  for (const [index, { vue, starter }] of exercises.entries())
    expect(linkLines(slug, [text.ports[index]], { vue, react: starter })).toHaveLength(1)
  expect(checks['check.ts'].includes('export const trap')).toBe(trap !== undefined)
  for (const { solution } of exercises)
    expect(Object.values(twins.react)).not.toContain(Object.values(solution)[0])
  const links = [...JSON.stringify(text).matchAll(/#\/lessons\/([\w-]+)/g)].map((match) => match[1])
  expect(SLUGS).toEqual(expect.arrayContaining(links))
})

it('has no line of code too long for its pane', () => {
  const projects = [
    ...SLUGS.map(readLesson).flatMap(({ twins, trap, trapOriginal, exercises }) => [
      ...Object.values(twins),
      trap,
      trapOriginal,
      ...exercises.flatMap(({ vue, starter, solution }) => [vue, starter, solution]),
    ]),
    ...readSteps().flatMap(({ vue, solution }) => [vue, solution]),
  ]
  const lines = projects.flatMap((files) =>
    Object.values(files ?? {})
      .join('\n')
      .split('\n'),
  )
  expect(lines.length).toBeGreaterThan(10_000)
  expect([...new Set(lines.filter((line) => line.length > 72))]).toEqual([])
})

it('proves ten or more exercises against another solution and a wrong one', () => {
  const isProved = (slug) =>
    ['alternative', 'wrong'].every((name) => existsSync(`tests/exercises/${slug}/${name}.tsx`))
  expect(SLUGS.filter(isProved).length).toBeGreaterThanOrEqual(10)
})

describe('search', () => {
  const search = createSearch(SLUGS.map((slug) => buildSearchEntry(slug, readLessonText(slug))))

  it.each([
    ['v-model', 'v-model-inputs'],
    ['nextTick', 'template-refs'],
    ['provide', 'provide-inject'],
    ['useEffect', 'lifecycle'],
    ['mapStateToProps', 'connect'],
    ['<Teleport>', 'teleport'],
    ['ref', 'state'],
    ['computed', 'derived-values'],
    ['usememo', 'derived-values'],
    ['watch', 'watchers'],
    ['v-for', 'lists-and-keys'],
    ['call child method', 'template-refs'],
    ['how do I call a method on a child', 'template-refs'],
    ['scoped slots', 'slots'],
    ['createPortl', 'teleport'],
    ['useReduc', 'reducers'],
  ])('%s brings %s first', (query, slug) => {
    expect(search(query)[0].slug).toBe(slug)
  })

  it('finds nothing for nothing', () => {
    expect([...search(''), ...search('()'), ...search('qqqqzzzz')]).toEqual([])
  })
})
