import * as t from '@babel/types'
import { messageOf } from '../../../shared/helpers/text'
import { isScript } from '../1-read/project/paths'
import type { Project } from '../1-read/project/project'
import { Source } from '../1-read/project/source'
import { LimitError, SourceError } from '../syntax/parse'
import { translateComponent } from './component'
import { translateModule } from './module'

export type Outcome = Source | { line: number; message: string }

/** Enough for a fact to pass up and down a deep tree of components. */
const MAX_ROUNDS = 12

/**
 * Each file after those that it imports, so that most are translated once. Scripts go first: a store
 * that imports the router would otherwise come after the very pages that use it.
 */
function dependenciesFirst(project: Project, paths: string[]): string[] {
  const wanted = new Set(paths)
  const seen = new Set<string>()
  const order: string[] = []
  function visit(path: string | undefined): void {
    if (!path || seen.has(path) || !wanted.has(path)) return
    seen.add(path)
    for (const node of paths.length > 1 ? project.outline(path) : []) {
      const target = t.isImportDeclaration(node)
        ? project.resolve(node.source.value, path)
        : undefined
      if (!isScript(path) || !target?.endsWith('.vue')) visit(target)
    }
    order.push(path)
  }
  paths.filter((path) => isScript(path) && path !== project.main).forEach(visit)
  // Components wait on what the main file provides, and it on nothing of theirs.
  visit(project.main)
  paths.forEach(visit)
  return order
}

export function describeFailure(error: unknown): string {
  if (error instanceof LimitError) return error.message
  const isTooDeep = /call stack|too much recursion/i.test(messageOf(error))
  if (isTooDeep) return 'This file’s code is nested too deeply to be translated: split it up.'
  if (error instanceof SourceError) return `This file does not parse: ${error.message}.`
  return `The translator failed on this file: ${messageOf(error).split('\n')[0]}`
}

function translateFile(project: Project, path: string): Outcome {
  const source = new Source(project, path)
  try {
    if (isScript(path)) translateModule(source)
    else translateComponent(source)
    return source
  } catch (error) {
    return { line: error instanceof SourceError ? error.line : 1, message: describeFailure(error) }
  }
}

/** Translates the files until what they know of each other stops changing. */
export function translateAll(
  project: Project,
  paths: string[],
  onFirstPass?: () => void,
): Map<string, Outcome> {
  const { facts } = project
  const order = dependenciesFirst(project, paths)
  const outcomes = new Map<string, Outcome>()
  for (const path of order) facts.stale.add(path)
  for (let round = 0; round < MAX_ROUNDS && facts.stale.size > 0; round++) {
    for (const path of order) {
      if (!facts.stale.delete(path)) continue
      facts.reader = path
      outcomes.set(path, translateFile(project, path))
      if (round === 0) onFirstPass?.()
    }
  }
  for (const path of facts.stale) {
    const outcome = outcomes.get(path)
    if (outcome instanceof Source)
      outcome.manual(
        1,
        'This file and another kept changing each other’s translation: check how they fit together.',
      )
  }
  return outcomes
}
