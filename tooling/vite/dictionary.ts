import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Plugin, Rolldown } from 'vite'
import type { EntrySummary } from '../../shared/dictionary/entry.ts'
import { perFramework } from '../../shared/helpers/framework.ts'
import type { Entry } from '../../src-vue/workbench/dictionary/entry.ts'
import { readDictionary, type EntrySource } from '../dictionary/read.ts'
import { loadHighlighter } from '../highlight.ts'
import { createMarkdown } from '../lessons/markdown.ts'
import { withoutToolComments } from '../lessons/read.ts'
import { dataModule, virtualModule } from './virtual-module.ts'

function watched(context: Rolldown.PluginContext): EntrySource[] {
  const entries = readDictionary()
  for (const path of entries.flatMap(({ path, snippets }) => [path, ...Object.values(snippets)]))
    if (path) context.addWatchFile(resolve(path))
  return entries
}

const summaryOf = ({ id, group, names, summary }: EntrySource): EntrySummary => ({
  id,
  group,
  names,
  summary,
})

/** The names for search and the editor, and the whole entries for the dictionary's own page. */
export function dictionary(): Plugin[] {
  return [
    virtualModule('dictionary-names', (context) => dataModule(watched(context).map(summaryOf))),
    virtualModule('dictionary-names-url', (context) => {
      const source = JSON.stringify(watched(context).map(summaryOf))
      if (context.environment.mode === 'dev')
        return `export default ${JSON.stringify(`data:application/json,${encodeURIComponent(source)}`)}`
      const file = context.emitFile({ type: 'asset', name: 'dictionary-names.json', source })
      return `export default import.meta.ROLLUP_FILE_URL_${file}`
    }),
    virtualModule('dictionary', async (context) => {
      const highlight = await loadHighlighter()
      const markdown = createMarkdown(highlight)
      const build = (entry: EntrySource): Entry => ({
        ...summaryOf(entry),
        title: entry.title,
        lesson: entry.lesson,
        docs: entry.docs,
        answer: markdown.parse(entry.answer, { async: false }),
        caveat: markdown.parseInline(entry.caveat, { async: false }),
        snippets: perFramework((side) => {
          const path = entry.snippets[side]
          return path ? highlight(withoutToolComments(readFileSync(path, 'utf8')), path) : undefined
        }),
      })
      return dataModule(watched(context).map(build))
    }),
  ]
}
