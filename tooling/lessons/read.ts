import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { perFramework, type PerFramework } from '../../shared/helpers/framework.ts'
import type { Files } from '../../shared/sandbox/program.ts'
import { parseLessonText, type LessonMarkdown } from './text.ts'

export interface LessonSource {
  slug: string
  text: LessonMarkdown
  twins: PerFramework<Files>
  trap?: Files
  exercise: { vue?: Files; starter: Files; solution: Files }
  checks: Files
  /** Files for another attempt at the exercise, given its text. */
  attempt(code: string): Files
  /** Every file that was read. */
  paths: string[]
}

const TOOL_COMMENT = /^[ \t]*(\/\/|\{?\/\*|<!--) (@ts-expect-error|eslint-|prettier-ignore).*\n/gm

/** An import that was wrapped for its long path may fit on a line once the path is short. */
function rejoinImport(statement: string): string {
  const line = statement.replace(/,\n\}/, ' }').replace(/\s+/g, ' ')
  return line.length <= 72 ? line : statement
}

/** Code as the reader gets it: all files side by side, and no notes to the linter or to TypeScript. */
function forReader(code: string): string {
  return code
    .replaceAll('\r\n', '\n')
    .replace(TOOL_COMMENT, '')
    .replace(/(from |import\(?\s*)'\.\.\/(?:[^']*\/)?/g, "$1'./")
    .replace(/^import (type )?\{\n[^}]+\} from '\.\/.+'$/gm, rejoinImport)
}

export function readLessonText(slug: string): LessonMarkdown {
  const path = `shared/lessons/${slug}/lesson.md`
  if (!existsSync(path)) throw new Error(`The lesson “${slug}” has no ${path}.`)
  return parseLessonText(readFileSync(path, 'utf8'), path)
}

export function readLesson(slug: string): LessonSource {
  const paths: string[] = []

  function readFolder(folder: string): Files {
    const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []
    const files: Files = {}
    for (const { name } of entries.filter((entry) => entry.isFile())) {
      paths.push(`${folder}/${name}`)
      if (name !== 'lesson.md') files[name] = forReader(readFileSync(`${folder}/${name}`, 'utf8'))
    }
    return files
  }

  function required<T>(value: T | undefined, path: string): T {
    if (value === undefined) throw new Error(`The lesson “${slug}” has no ${path}.`)
    return value
  }

  const over = (base: Files, files: Files): Files | undefined =>
    Object.keys(files).length > 0 ? { ...base, ...files } : undefined

  const { 'check.ts': check, ...common } = readFolder(`shared/lessons/${slug}`)
  const twins = perFramework((side) => {
    const folder = `src-${side}/lessons/${slug}`
    return required(over(common, readFolder(folder)), folder)
  })

  const folder = `src-react/lessons/${slug}/exercise`
  const { 'starter.tsx': starter, 'solution.tsx': solution, ...given } = readFolder(folder)
  const entry = starter?.includes('export default') ? 'App.tsx' : 'main.tsx'
  const attempt = (code: string): Files => ({ [entry]: forReader(code), ...common, ...given })

  return {
    slug,
    text: readLessonText(slug),
    twins,
    trap: over(twins.react, readFolder(`src-react/lessons/${slug}/trap`)),
    exercise: {
      vue: over(common, readFolder(`src-vue/lessons/${slug}/exercise`)),
      starter: attempt(required(starter, `${folder}/starter.tsx`)),
      solution: attempt(required(solution, `${folder}/solution.tsx`)),
    },
    checks: { ...common, 'check.ts': required(check, `shared/lessons/${slug}/check.ts`) },
    attempt,
    paths,
  }
}
