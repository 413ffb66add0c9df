// Puts compiled modules together as a program's code, styles and tables.
import { STAND_INS } from '../own-libraries.ts'
import type { Module, Origin, Program } from '../program.ts'
import { passedOnBy } from './exports.ts'
import type { GraphNode } from './graph.ts'
import { homeOf } from './module-ids.ts'
import { sourceLine } from './problem.ts'
import type { Project } from './project.ts'
import type { Target } from './resolve.ts'

type Graph = Map<string, GraphNode>

/** Each sheet after those of the modules that run before it, as a browser would get them. */
function cssOf(graph: Graph): string {
  const seen = new Set<string>()
  const sheets: string[] = []
  function visit(id: string): void {
    if (seen.has(id)) return
    seen.add(id)
    const { needs, unit } = graph.get(id)!
    needs.forEach(visit)
    if (unit.sheet) sheets.push(unit.sheet.css)
  }
  for (const id of graph.keys()) visit(id)
  return sheets.join('')
}

function placesOf({ unit }: GraphNode, file: number): Program['places'] {
  return unit.runs.map((runs) => {
    const places: number[] = []
    for (let at = 0; at < runs.length; at += 2) {
      const line = sourceLine(unit.source, runs[at + 1]!)
      if (line && places.at(-1) !== line) places.push(runs[at]!, file, line)
    }
    return places
  })
}

export function assemble(
  project: Project,
  graph: Graph,
  files: string[],
): Pick<Program, 'code' | 'modules' | 'css' | 'places' | 'imports'> {
  const indexes = new Map(Array.from(graph.keys(), (id, index) => [id, index]))
  const fileIndexes = new Map(files.map((file, index) => [file, index]))
  const imports: Program['imports'] = {}
  const places: Program['places'] = []

  /** Notes, too, what is asked of a library. */
  function originOf({ id, library }: Target, names: string[]): Origin {
    if (id !== undefined) return indexes.get(id)!
    const asked = library ?? (names.length > 0 ? STAND_INS : undefined)
    if (asked) imports[asked] = [...new Set([...(imports[asked] ?? []), ...(library ? names : [])])]
    return library ?? null
  }
  const numbered = (ids: Map<string, string>): Record<string, number> =>
    Object.fromEntries(Array.from(ids, ([key, id]) => [key, indexes.get(id)!]))

  function moduleOf(node: GraphNode): Module {
    const { unit, targets, requested, globs, needs } = node
    const bindings = unit.imports.flatMap(({ names, line }, at): Module['bindings'] => {
      const origin = originOf(
        targets[at]!,
        names.map(([, name]) => name),
      )
      const isUnnamed = (name: string): boolean => origin === null && /^(default|\*)$/.test(name)
      return names.map(([local, name]) => [local, origin, isUnnamed(name) ? local : name, line])
    })
    const passesOn = passedOnBy(graph, node).map((target) => originOf(target, ['*']))
    const origins = Array.from(requested, ([key, target]) => [key, originOf(target, ['*'])])
    const offset = places.length
    for (const line of placesOf(node, fileIndexes.get(homeOf(project, node.id))!)) places.push(line)
    return {
      offset,
      needs: needs.map((id) => indexes.get(id)!),
      bindings,
      ...(passesOn.length > 0 && { passesOn }),
      ...(origins.length > 0 && { origins: Object.fromEntries(origins) }),
      ...(globs.length > 0 && { globs: globs.map(numbered) }),
      ...(unit.isValue && { isValue: true }),
    }
  }

  const nodes = [...graph.values()]
  const modules = nodes.map(moduleOf)
  // The bracket shares a line with the first module, which is ours and has no places.
  const code = `[${nodes.map(({ unit }) => unit.code).join(',\n')}]`
  return { code, modules, css: cssOf(graph), places, imports }
}
