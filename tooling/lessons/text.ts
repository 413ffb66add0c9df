import * as v from 'valibot'
import { parse as parseYaml } from 'yaml'

const word = v.pipe(v.string(), v.nonEmpty())
const url = v.pipe(v.string(), v.url())

const pair = v.strictObject({ vue: word, react: word })

const frontMatter = v.strictObject({
  title: word,
  keywords: v.pipe(v.array(word), v.nonEmpty()),
  pairs: v.pipe(v.array(pair), v.minLength(1), v.maxLength(4)),
  links: v.pipe(v.array(pair), v.nonEmpty()),
  ports: v.pipe(v.array(pair), v.nonEmpty()),
  docs: v.strictObject({ vue: url, react: url }),
  inTasks: v.optional(v.strictObject({ file: word, vue: word, react: word })),
})

const LAYOUT =
  /^---\n(?<yaml>.+?)\n---\n(?<summary>.+?)\n## Try this\n(?<tryThis>.+?)\n## Why they differ\n(?<why>.+?)\n## The trap: (?<trapTitle>[^\n]+)\n(?<trap>.+?)(?<exercises>\n## Exercise\n.+\n## Hints\n.+)$/s

type Section = 'summary' | 'tryThis' | 'why' | 'trapTitle' | 'trap'

export interface TaskMarkdown {
  task: string
  hints: string[]
}

export interface LessonMarkdown extends v.InferOutput<typeof frontMatter>, Record<Section, string> {
  exercises: TaskMarkdown[]
}

/** A task, then the heading "Hints" and a numbered list. */
export function parseTask(text: string): TaskMarkdown {
  const [task = '', hints = ''] = text.split('\n## Hints\n')
  return {
    task,
    hints: hints
      .split(/^\d+\. /m)
      .slice(1)
      .map((hint) => hint.trim()),
  }
}

/** Splits a `lesson.md` into its front matter and its sections, still as Markdown. */
export function parseLessonText(text: string, path: string): LessonMarkdown {
  const groups = LAYOUT.exec(text.replaceAll('\r\n', '\n'))?.groups
  if (!groups) {
    throw new Error(
      `${path} needs front matter, a summary, and then the headings “Try this”, “Why they differ”, “The trap: …”, “Exercise” and “Hints”, in that order.`,
    )
  }
  const { yaml, exercises, ...sections } = groups as Record<Section | 'yaml' | 'exercises', string>
  const meta = v.safeParse(frontMatter, parseYaml(yaml))
  if (!meta.success) throw new Error(`${path}:\n${v.summarize(meta.issues)}`)
  return {
    ...meta.output,
    ...sections,
    exercises: exercises.split('\n## Exercise\n').slice(1).map(parseTask),
  }
}
