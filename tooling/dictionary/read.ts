import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { parse } from 'node:path'
import * as v from 'valibot'
import { parse as parseYaml } from 'yaml'
import { GROUPS, type EntrySummary, type Group } from '../../shared/dictionary/entry.ts'
import { perFramework, type PerFramework } from '../../shared/helpers/framework.ts'
import { SLUGS } from '../../shared/lessons/order.ts'
import { plainText } from '../lessons/markdown.ts'

const names = v.optional(v.array(v.pipe(v.string(), v.nonEmpty())), [])
const url = v.pipe(v.string(), v.url())

const frontMatter = v.strictObject({
  title: v.optional(v.string()),
  vue: names,
  react: names,
  lesson: v.picklist(SLUGS),
  docs: v.strictObject({ vue: url, react: url }),
})

const LAYOUT = /^---\n(?<yaml>.+?)\n---\n(?<answer>.+?)\n## The catch\n(?<caveat>.+)$/s

export interface EntrySource
  extends EntrySummary, Omit<v.InferOutput<typeof frontMatter>, 'vue' | 'react'> {
  /** Markdown. */
  answer: string
  caveat: string
  /** The path of each side's snippet. An entry has none where that side needs no code. */
  snippets: PerFramework<string | undefined>
  path: string
}

const filesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : [])

function readEntry(group: Group, name: string): EntrySource {
  const path = `shared/dictionary/${group}/${name}.md`
  const parts = LAYOUT.exec(readFileSync(path, 'utf8').replaceAll('\r\n', '\n'))?.groups
  if (!parts) throw new Error(`${path} needs front matter, an answer, and the heading “The catch”.`)
  const meta = v.safeParse(frontMatter, parseYaml(parts.yaml!))
  if (!meta.success) throw new Error(`${path}:\n${v.summarize(meta.issues)}`)

  const { vue, react, ...rest } = meta.output
  const answer = parts.answer!.trim()
  return {
    ...rest,
    id: `${group}/${name}`,
    group,
    names: { vue, react },
    summary: plainText(answer.split('\n\n')[0]!),
    answer,
    caveat: parts.caveat!.trim(),
    snippets: perFramework((side) => {
      const folder = `src-${side}/dictionary/${group}`
      const file = filesIn(folder).find((candidate) => parse(candidate).name === name)
      return file && `${folder}/${file}`
    }),
    path,
  }
}

export function readDictionary(): EntrySource[] {
  return (Object.keys(GROUPS) as Group[]).flatMap((group) =>
    filesIn(`shared/dictionary/${group}`).map((file) => readEntry(group, parse(file).name)),
  )
}
