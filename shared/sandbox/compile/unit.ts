// One module, compiled without a look at any other script. That is why an edit costs one file.
import { traceSegment, TraceMap } from '@jridgewell/trace-mapping'
import type { TransformOptions } from 'esbuild-wasm'
import type { Framework } from '../../helpers/framework.ts'
import { rethrow } from './esbuild-problem.ts'
import { hashOf } from './hash.ts'
import { link, type Linked } from './link.ts'
import { loadModule } from './load.ts'
import { generatedCode, homeOf, splitQuery } from './module-ids.ts'
import { sourceLine } from './problem.ts'
import type { Project } from './project.ts'
import { bundleSheet, type Sheet } from './sheet.ts'
import type { Source, Toolchain } from './toolchain.ts'

export interface Unit extends Omit<Linked, 'code'> {
  /** What it was compiled from. */
  source: Source
  code: string
  /** For each line of `code`, runs of two: a column, and a line of `source`. */
  runs: number[][]
  sheet?: Sheet
  isValue: boolean
}

/** Units by module id, kept from one edit to the next. */
export type UnitCache = Map<string, Unit>

export const syntaxOptions = (framework: Framework) =>
  ({
    jsx: 'automatic',
    jsxImportSource: framework,
    charset: 'utf8',
    logLevel: 'silent',
  }) satisfies TransformOptions

const moduleOptions = (bridge: string) =>
  ({
    format: 'esm',
    // Decorators and `using` become code that every browser runs.
    target: 'es2024',
    supported: { 'import-meta': false },
    sourcemap: 'external',
    sourcesContent: false,
    legalComments: 'none',
    // esbuild renames a function that shadows another name, and the trace shows the author's.
    keepNames: true,
    treeShaking: false,
    logOverride: { 'assign-to-constant': 'error', 'assign-to-import': 'error' },
    define: {
      'import.meta.env': `${bridge}.env`,
      'import.meta.glob': `${bridge}.glob`,
      'import.meta.url': `${bridge}.url`,
      'process.env': `${bridge}.env`,
    },
  }) satisfies TransformOptions

/** Follows linked code back through esbuild's source map, keeping only changes of line. */
function runsOf({ code }: Linked, map: string): Unit['runs'] {
  const compiled = new TraceMap(map)
  return code.generateDecodedMap({ hires: 'boundary' }).mappings.map((segments) => {
    const runs: number[] = []
    for (const [column, , line, compiledColumn] of segments) {
      const found = traceSegment(compiled, line!, compiledColumn!)?.[2]
      if (found !== undefined && runs.at(-1) !== found + 1) runs.push(column, found + 1)
    }
    return runs
  })
}

/** For code with no line of the user's in it. */
function plainUnit(source: Source, linked: Linked, isValue: boolean): Unit {
  const code = linked.code.toString()
  return { ...linked, source, code, runs: code.split('\n').map(() => []), isValue }
}

async function compileAfresh(
  project: Project,
  id: string,
  source: Source,
  toolchain: Toolchain,
): Promise<Unit> {
  // The same text in two files then differs, so a function's text tells which file it is from.
  const bridge = `_${hashOf(id).slice(2)}`
  if (source.loader === 'text')
    return plainUnit(
      source,
      link(`var text = ${JSON.stringify(source.code)}; export { text as default }`, bridge),
      true,
    )
  if (source.loader.endsWith('css')) {
    const sheet = await bundleSheet(project, id, toolchain)
    return { ...plainUnit(source, link(sheet.script, bridge), false), sheet }
  }

  const sourcefile = generatedCode(id) === undefined ? splitQuery(id)[0] : 'start.js'
  const options = { ...syntaxOptions(project.framework), ...moduleOptions(bridge), sourcefile }
  const { code, map } = await toolchain.esbuild
    .transform(source.code, { ...options, loader: source.loader })
    .catch((error) => rethrow(error, ({ line }) => [sourceLine(source, line), homeOf(project, id)]))
  const linked = link(code, bridge)
  if (source.loader === 'json') return plainUnit(source, linked, true)
  const isValue = code.includes('var __commonJS =')
  return { ...linked, source, code: linked.code.toString(), runs: runsOf(linked, map), isValue }
}

export async function compileUnit(
  project: Project,
  id: string,
  toolchain: Toolchain,
  cache: UnitCache,
): Promise<Unit> {
  const source = loadModule(project, id)
  const known = cache.get(id)
  const isFresh =
    known?.source.code === source.code &&
    known.source.loader === source.loader &&
    known.sheet?.holdsFor(project) !== false
  // The same code may now stand on other lines of its file.
  const unit = isFresh ? { ...known, source } : await compileAfresh(project, id, source, toolchain)
  cache.set(id, unit)
  return unit
}
