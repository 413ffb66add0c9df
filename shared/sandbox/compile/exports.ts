// What a bundler would say of an import that its module does not export.
import { faultAt, type GraphNode } from './graph.ts'
import { splitQuery } from './module-ids.ts'
import type { Project } from './project.ts'
import type { Target } from './resolve.ts'

type Graph = Map<string, GraphNode>

/** All whose exports a module passes on with `export *`, however indirectly. */
export function passedOnBy(graph: Graph, start: GraphNode): Target[] {
  const nodes = new Set([start])
  const found: Target[] = []
  for (const { unit, targets } of nodes) {
    for (const target of targets.filter((_, at) => unit.imports[at]!.isPassedOn)) {
      found.push(target)
      if (target.id) nodes.add(graph.get(target.id)!)
    }
  }
  return found
}

function mayExport(graph: Graph, node: GraphNode, name: string): boolean {
  const { exports, isValue, source, sheet } = node.unit
  // What CommonJS exports is known only once it has run.
  if (name === '*' || exports.has(name) || (isValue && /^[jt]sx?$/.test(source.loader))) return true
  if (name === 'default') return sheet !== undefined
  return passedOnBy(graph, node).some(({ id }) => !id || graph.get(id)!.unit.exports.has(name))
}

export function refuseMissingExports(project: Project, graph: Graph): void {
  for (const node of graph.values()) {
    const { imports, exports, source } = node.unit
    for (const [at, { names, line }] of imports.entries()) {
      const from = graph.get(node.targets[at]!.id ?? '')
      for (const [local, name] of from ? names : []) {
        if (mayExport(graph, from!, name)) continue
        // In TypeScript, a name that is passed on may be a type's.
        if (source.loader.startsWith('ts') && [...exports.values()].includes(local)) continue
        const what = name === 'default' ? 'default export' : `export named “${name}”`
        throw faultAt(project, node, line, `“${splitQuery(from!.id)[0]}” has no ${what}.`)
      }
    }
  }
}
