import type { Exercise } from '../../shared/sandbox/example.ts'
import type { Files } from '../../shared/sandbox/program.ts'
import { loadHighlighter } from '../highlight.ts'
import { linkLines } from '../line-links.ts'
import { compileChecks, compileExample } from './compile.ts'
import { buildExample } from './example.ts'
import { createMarkdown } from './markdown.ts'
import type { ExerciseSource, LessonSource } from './read.ts'

export async function buildExercises({
  slug,
  text,
  exercises,
  checks,
}: LessonSource): Promise<Exercise[]> {
  const markdown = createMarkdown(await loadHighlighter())
  const block = (source: string): string => markdown.parse(source, { async: false })
  const owner = `The lesson “${slug}”`

  async function buildExercise(
    { name, suite, vue, starter, solution }: ExerciseSource,
    index: number,
  ): Promise<Exercise> {
    const compiled = await Promise.all(
      [starter, solution].map((files) => compileExample(slug, 'react', files)),
    )
    const used = compiled.flatMap(({ program }) => program.files)
    const onlyUsed = (files: Files): Files =>
      Object.fromEntries(Object.entries(files).filter(([path]) => used.includes(path)))
    const ports = linkLines(owner, text.ports.slice(index, index + 1), { vue, react: starter })
    return {
      id: `${slug}/${name}`,
      task: block(text.exercises[index]!.task),
      hints: text.exercises[index]!.hints.map(block),
      vue: await buildExample(slug, 'vue', vue, { first: ports[0]?.vue.file }),
      starter: onlyUsed(starter),
      solution: onlyUsed(solution),
      links: ports,
      checks: await compileChecks(slug, checks),
      suites: [{ name: suite }],
    }
  }

  return Promise.all(exercises.map(buildExercise))
}
