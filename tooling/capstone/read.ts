import { readFileSync } from 'node:fs'
import * as v from 'valibot'
import { parse as parseYaml } from 'yaml'
import { STEPS } from '../../shared/capstone/order.ts'
import { SLUGS } from '../../shared/lessons/order.ts'
import type { Files } from '../../shared/sandbox/program.ts'
import { readFiles } from '../lessons/read.ts'
import { parseTask, type TaskMarkdown } from '../lessons/text.ts'

const frontMatter = v.strictObject({
  title: v.string(),
  lessons: v.array(v.picklist(SLUGS)),
  port: v.strictObject({ vue: v.string(), react: v.string() }),
})

export interface StepSource extends v.InferOutput<typeof frontMatter>, TaskMarkdown {
  slug: string
  vue: Files
  /** What the step adds to the project, whoever wrote the rest of it. */
  given: Files
  starter: Files
  solution: Files
  /** A `check.ts` with the expectations of this step and of every earlier one. */
  checks: Files
  paths: string[]
}

function readText(slug: string): v.InferOutput<typeof frontMatter> & TaskMarkdown {
  const path = `shared/capstone/${slug}/step.md`
  const [, yaml = '', body = ''] =
    /^---\n(.+?)\n---\n(.+)$/s.exec(readFileSync(path, 'utf8').replaceAll('\r\n', '\n')) ?? []
  const meta = v.safeParse(frontMatter, parseYaml(yaml))
  if (!meta.success) throw new Error(`${path}:\n${v.summarize(meta.issues)}`)
  return { ...meta.output, ...parseTask(body) }
}

function joinChecks(checks: Files): Files {
  const names = Object.keys(checks)
  const imports = names.map((name, index) => `import * as step${index} from './${name}'`)
  const all = `const steps = [${names.map((_, index) => `{ ...step${index} }`).join(', ')}]`
  const suites = ['exercise', 'tests'].map(
    (suite) => `export const ${suite} = steps.flatMap((step) => step.${suite} ?? [])`,
  )
  return { ...checks, 'check.ts': [...imports, all, ...suites].join('\n') }
}

/** One project on each side grows through the steps: a step's folder holds only what it changes. */
export function readSteps(): StepSource[] {
  const paths: string[] = []
  const checks: Files = {}
  let [vue, react]: [Files, Files] = [{}, {}]

  return STEPS.map((slug) => {
    const { 'check.ts': check, ...common } = readFiles(`shared/capstone/${slug}`, paths)
    if (!check) throw new Error(`The capstone’s step “${slug}” has no check.ts.`)
    checks[`${slug}.ts`] = check
    const given = { ...readFiles(`src-react/capstone/${slug}/given`, paths), ...common }
    const starter = { ...react, ...given }
    react = { ...starter, ...readFiles(`src-react/capstone/${slug}`, paths) }
    vue = { ...vue, ...readFiles(`src-vue/capstone/${slug}`, paths), ...common }
    return {
      slug,
      ...readText(slug),
      vue,
      given,
      starter,
      solution: react,
      checks: joinChecks(checks),
      paths,
    }
  })
}
