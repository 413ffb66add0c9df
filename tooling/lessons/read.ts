import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { perFramework, type PerFramework } from '../../shared/helpers/framework.ts'
import type { Suite } from '../../shared/lessons/checks.ts'
import type { Files } from '../../shared/sandbox/program.ts'
import { parseLessonText, type LessonMarkdown } from './text.ts'

export interface ExerciseSource {
  /** `exercise` or `exercise-2`: the name of its folders. */
  name: string
  suite: Suite
  vue: Files
  starter: Files
  solution: Files
  /** Files for another attempt, given its text. */
  attempt(code: string): Files
}

export interface LessonSource {
  slug: string
  text: LessonMarkdown
  twins: PerFramework<Files>
  trap?: Files
  /** What the trap was ported from, if that is not the Vue twin. */
  trapOriginal?: Files
  exercises: ExerciseSource[]
  checks: Files
  /** Every file that was read. */
  paths: string[]
}

const TOOL_COMMENT = /^[ \t]*(\/\/|\{?\/\*|<!--) (@ts-expect-error|eslint-|prettier-ignore).*\n/gm

export const withoutToolComments = (code: string): string =>
  code.replaceAll('\r\n', '\n').replace(TOOL_COMMENT, '')

/** An import that was wrapped for its long path may fit on a line once the path is short. */
function rejoinImport(statement: string): string {
  const line = statement.replace(/,\n\}/, ' }').replace(/\s+/g, ' ')
  return line.length <= 72 ? line : statement
}

/** Code as the reader gets it: all files side by side, and no notes to the linter or to TypeScript. */
function forReader(code: string): string {
  return withoutToolComments(code)
    .replace(/(from |import\(?\s*)'\.\.\/(?:[^']*\/)?/g, "$1'./")
    .replace(/^import (type )?\{\n[^}]+\} from '\.\/.+'$/gm, rejoinImport)
}

/** A folder's code, as the reader gets it. `paths` gains the path of every file there. */
export function readFiles(folder: string, paths: string[]): Files {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []
  const files: Files = {}
  for (const { name } of entries.filter((entry) => entry.isFile())) {
    paths.push(`${folder}/${name}`)
    if (!name.endsWith('.md')) files[name] = forReader(readFileSync(`${folder}/${name}`, 'utf8'))
  }
  return files
}

function entryFor(starter = ''): string {
  if (starter.includes("from 'vitest'")) return 'App.test.tsx'
  return starter.includes('export default') ? 'App.tsx' : 'main.tsx'
}

export function readLessonText(slug: string): LessonMarkdown {
  const path = `shared/lessons/${slug}/lesson.md`
  if (!existsSync(path)) throw new Error(`The lesson “${slug}” has no ${path}.`)
  return parseLessonText(readFileSync(path, 'utf8'), path)
}

export function readLesson(slug: string): LessonSource {
  const paths: string[] = []

  const readFolder = (folder: string): Files => readFiles(folder, paths)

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

  function readExercise(index: number): ExerciseSource {
    const name = index === 0 ? 'exercise' : 'exercise-2'
    const [folder, vueFolder] = [
      `src-react/lessons/${slug}/${name}`,
      `src-vue/lessons/${slug}/${name}`,
    ]
    const { 'starter.tsx': starter, 'solution.tsx': solution, ...given } = readFolder(folder)
    const attempt = (code: string): Files => ({
      [entryFor(starter)]: forReader(code),
      ...common,
      ...given,
    })
    return {
      name,
      suite: index === 0 ? 'exercise' : 'exercise2',
      vue: required(over(common, readFolder(vueFolder)), vueFolder),
      starter: attempt(required(starter, `${folder}/starter.tsx`)),
      solution: attempt(required(solution, `${folder}/solution.tsx`)),
      attempt,
    }
  }

  const text = readLessonText(slug)
  return {
    slug,
    text,
    twins,
    trap: over(twins.react, readFolder(`src-react/lessons/${slug}/trap`)),
    trapOriginal: over(twins.vue, readFolder(`src-vue/lessons/${slug}/trap`)),
    exercises: text.exercises.map((_, index) => readExercise(index)),
    checks: { ...common, 'check.ts': required(check, `shared/lessons/${slug}/check.ts`) },
    paths,
  }
}
