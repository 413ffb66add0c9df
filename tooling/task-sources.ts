import { readdirSync } from 'node:fs'
import { parse } from 'node:path'
import type { Framework } from '../shared/helpers/framework.ts'

/** The names of a task manager's files, without their extensions. */
export function taskSourceNames(side: Framework): string[] {
  return readdirSync(`src-${side}/tasks`).map((file) => parse(file).name)
}

export function taskSourcePath(side: Framework, name: string): string {
  const folder = `src-${side}/tasks`
  const file = readdirSync(folder).find((candidate) => parse(candidate).name === name)
  if (!file) throw new Error(`${folder} has no file named ${name}.`)
  return `${folder}/${file}`
}
