import type { LineLink, Place } from '../shared/code/line-links.ts'
import { perFramework, type PerFramework } from '../shared/helpers/framework.ts'

type Files = Record<string, string>

/** Between the text on a range's first line and the text on its last. */
const THROUGH = ' … '
/** A snippet that several files share begins with the name of the one that is meant. */
const IN_FILE = /^([\w.-]+\.(?:vue|tsx?)): /

function placeOf(owner: string, snippet: string, files: Files): Place {
  const [prefix = '', only] = IN_FILE.exec(snippet) ?? []
  const [first, last] = snippet.slice(prefix.length).split(THROUGH) as [string, string?]
  const found = Object.entries(files).flatMap(([file, text]) => {
    if (only && file !== only) return []
    const lines = text.split('\n')
    return lines.flatMap((line, start) => (line.includes(first) ? { file, lines, start } : []))
  })
  if (found.length !== 1) {
    const where = Object.keys(files).join(', ')
    throw new Error(
      `${owner} links to “${first}”, which is on ${found.length} lines of ${where}, and must be on one.`,
    )
  }

  const { file, lines, start } = found[0]!
  const end = last ? lines.findIndex((line, index) => index > start && line.includes(last)) : start
  if (end === -1)
    throw new Error(`${owner} links to “${last}”, which does not follow “${first}” in ${file}.`)
  return { file, lines: Array.from({ length: end - start + 1 }, (_, index) => start + index + 1) }
}

/** Finds the lines that each pair of snippets stands on. A stale or vague snippet fails the build. */
export function linkLines(
  owner: string,
  snippets: PerFramework<string>[],
  files: PerFramework<Files>,
): LineLink[] {
  return snippets.map((pair) => perFramework((side) => placeOf(owner, pair[side], files[side])))
}
