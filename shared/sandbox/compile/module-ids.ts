// A module is a file, or with a query a part of it or another view of it. Or it is code of ours.
import type { Project } from './project.ts'

const GENERATED = '\0'

export const generatedId = (code: string): string => GENERATED + code
export const generatedCode = (id: string): string | undefined =>
  id.startsWith(GENERATED) ? id.slice(1) : undefined

export function splitQuery(id: string): [path: string, query: string] {
  const [path = '', query = ''] = id.split('?')
  return [path, query]
}

/** The file in which a module was written. Code of ours has none, and imports as from the top. */
export function homeOf(project: Project, id: string): string {
  if (id.startsWith(GENERATED)) return ''
  const [path, query] = splitQuery(id)
  const part = /^part=(\d+)/.exec(query)?.[1]
  return part ? project.compile(path).parts![Number(part)]!.file : path
}
