import { isTest } from '../../shared/sandbox/file-names.ts'
import type { CapstoneStep } from '../../src-vue/workbench/capstone/step.ts'
import { loadHighlighter } from '../highlight.ts'
import { compileChecks } from '../lessons/compile.ts'
import { buildExample } from '../lessons/example.ts'
import { createMarkdown } from '../lessons/markdown.ts'
import { linkLines } from '../line-links.ts'
import type { StepSource } from './read.ts'

export async function buildStep(step: StepSource): Promise<CapstoneStep> {
  const { slug, title, lessons, vue, given, starter, solution } = step
  const markdown = createMarkdown(await loadHighlighter())
  const block = (source: string): string => markdown.parse(source, { async: false })
  const links = linkLines(`The capstone’s step “${slug}”`, [step.port], { vue, react: starter })
  const [vueTest, test] = [vue, solution].map((files) => Object.keys(files).find(isTest))

  return {
    id: `capstone/${slug}`,
    title,
    lessons,
    task: block(step.task),
    hints: step.hints.map(block),
    vue: await buildExample(slug, 'vue', vue, { first: links[0]!.vue.file, entry: vueTest }),
    given,
    starter,
    solution,
    links,
    checks: await compileChecks(slug, step.checks),
    suites: [{ name: 'exercise' }, ...(test ? [{ name: 'tests' as const, entry: test }] : [])],
  }
}
