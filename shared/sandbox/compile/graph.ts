// The modules that a start leads to, and where each of their imports leads.
import { generatedId, homeOf, splitQuery } from './module-ids.ts'
import { CompileError, sourceLine, toProblem } from './problem.ts'
import type { Project } from './project.ts'
import type { Glob, Request } from './requests.ts'
import { resolveImport, type Target } from './resolve.ts'
import type { Unit } from './unit.ts'

export interface GraphNode {
  id: string
  unit: Unit
  /** One for each of the unit's imports. */
  targets: Target[]
  requested: Map<string, Target>
  /** The ids that each glob stands for, by the key that the code sees. */
  globs: Map<string, string>[]
  /** The ids that must run before it, and those that it may ask for later. */
  needs: string[]
  later: string[]
}

/** A fault at a line of a unit's code, told by the user's file and line. */
export function faultAt(
  project: Project,
  { id, unit }: Pick<GraphNode, 'id' | 'unit'>,
  line: number,
  message: string,
): CompileError {
  const generated = unit.runs[line - 1]?.[1]
  return new CompileError(
    message,
    generated && sourceLine(unit.source, generated),
    homeOf(project, id) || undefined,
  )
}

function matchGlob(project: Project, home: string, { patterns, query }: Glob): Map<string, string> {
  const paths = Object.keys(project.files)
  const found = (isNegated: boolean) =>
    patterns
      .filter((pattern) => pattern.startsWith('!') === isNegated)
      .flatMap((pattern) =>
        project.match(
          home,
          pattern.replace(/^!(\*\*)?/, (_, any) => (any ? '/**' : '')),
          paths,
        ),
      )
  const unwanted = new Set(found(true).map(([, path]) => path))
  return new Map(
    found(false)
      .filter(([, path]) => !unwanted.has(path))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([specifier, path]) => [
        specifier.startsWith('.') ? specifier : `/${path}`,
        path + query,
      ]),
  )
}

function nodeOf(project: Project, id: string, unit: Unit): GraphNode {
  const home = homeOf(project, id)
  function resolve({ specifier, line }: Pick<Request, 'specifier' | 'line'>): Target {
    try {
      return resolveImport(project, id, specifier)
    } catch (error) {
      throw error instanceof CompileError
        ? faultAt(project, { id, unit }, line, error.message)
        : error
    }
  }
  function choicesFor(request: Request): [string, Target][] {
    const { kind, specifier } = request
    const query = kind === 'url' ? '?url' : ''
    if (specifier.includes('*')) {
      const paths = project.isLocal(specifier) ? Object.keys(project.files) : []
      return project.match(home, specifier, paths).map(([key, path]) => [key, { id: path + query }])
    }
    if (kind !== 'url') return [[specifier, resolve(request)]]
    const file = project.find(home, specifier)
    return file ? [[specifier, { id: file + query }]] : []
  }

  const targets = unit.imports.map(resolve)
  const node: GraphNode = {
    id,
    unit,
    targets,
    requested: new Map(),
    globs: [],
    needs: [],
    later: [],
  }
  const add = (ids: (string | undefined)[], isEager: boolean) =>
    (isEager ? node.needs : node.later).push(...ids.filter((one) => one !== undefined))
  add(
    targets.map((target) => target.id),
    true,
  )
  for (const request of unit.requests) {
    for (const [specifier, target] of choicesFor(request)) {
      node.requested.set(specifier, target)
      add([target.id], request.kind !== 'import')
    }
  }
  for (const glob of unit.globs) {
    node.globs.push(matchGlob(project, home, glob))
    add([...node.globs.at(-1)!.values()], glob.isEager)
  }
  return node
}

/** The start comes first, and then each module in the order in which a reader would meet it. */
export async function loadGraph(
  project: Project,
  start: string,
  compileUnit: (id: string) => Promise<Unit>,
): Promise<Map<string, GraphNode>> {
  const graph = new Map<string, GraphNode>()
  const load = (id: string): Promise<GraphNode> =>
    compileUnit(id)
      .then((unit) => nodeOf(project, id, unit))
      .catch((error) => {
        const { message, line, file } = toProblem(error, splitQuery(id)[0])
        throw new CompileError(message, line, file?.startsWith(generatedId('')) ? undefined : file)
      })

  for (let wave = [generatedId(start)]; wave.length > 0;) {
    // All are waited for, so that the problem told is the first in order and not the fastest.
    for (const result of await Promise.allSettled(wave.map(load))) {
      if (result.status === 'rejected') throw result.reason
      graph.set(result.value.id, result.value)
    }
    const next = wave.flatMap((id) => [...graph.get(id)!.needs, ...graph.get(id)!.later])
    wave = [...new Set(next)].filter((id) => !graph.has(id))
  }
  return graph
}
