import { perFramework, type Framework } from '../../helpers/framework.ts'
import { REPLIES_FILE } from '../file-names.ts'
import { sizeProblem } from '../limits.ts'
import type { CompileOptions, CompileResult, Files, Program } from '../program.ts'
import { urlOf } from '../project/assets.ts'
import { entryOf, isWholeProject, type Entry } from '../project/entry.ts'
import { assemble } from './assemble.ts'
import { envOf } from './env.ts'
import { refuseMissingExports } from './exports.ts'
import { globalsOf } from './globals.ts'
import { loadGraph, type GraphNode } from './graph.ts'
import { homeOf } from './module-ids.ts'
import { toProblem } from './problem.ts'
import { openProject, type FileCache, type Project } from './project.ts'
import { repliesOf } from './replies.ts'
import { isPublicImage, startHtml, startModule } from './start.ts'
import type { CompiledFile, Toolchain } from './toolchain.ts'
import { compileUnit, syntaxOptions, type UnitCache } from './unit.ts'

export type Bundler = {
  /** Bundles the entry file and all that it imports, or reports the first problem. */
  compile(framework: Framework, files: Files, options?: CompileOptions): Promise<CompileResult>
  /** What the framework's compiler makes of each of these files that has a template or JSX. */
  readable(
    framework: Framework,
    files: Files,
    paths: string[],
    options?: CompileOptions,
  ): Promise<Files>
}

const NO_ENTRY = {
  vue: 'There is nothing to start from. Add a file named App.vue or main.ts.',
  react: 'There is nothing to start from. Add a file named App.tsx or main.tsx.',
}

const isCode = (path: string): boolean => /\.(vue|m?[jt]s|[jt]sx)$/.test(path)

function imagesOf({ files, used }: Project): Program['images'] {
  const paths = Object.keys(files).filter(isPublicImage)
  for (const path of paths) used.add(path)
  const entries = paths.map((path) => [path.slice('public'.length), urlOf(path, files[path]!)])
  return paths.length > 0 ? Object.fromEntries(entries) : undefined
}

function programOf(
  project: Project,
  graph: Map<string, GraphNode>,
  start: Entry,
  options: CompileOptions,
): Program {
  const { framework, files } = project
  const images = imagesOf(project)
  if (Object.hasOwn(files, REPLIES_FILE)) project.used.add(REPLIES_FILE)
  const homes = Array.from(graph.keys(), (id) => homeOf(project, id)).filter(Boolean)
  const used = [...new Set([start.entry, ...homes, ...[...project.used].sort()])]
  const assembled = assemble(project, graph, used)
  return {
    ...start,
    ...assembled,
    images,
    globals: globalsOf(project),
    ...(isWholeProject(files) && { isWhole: true }),
    framework,
    html: startHtml(files, assembled.code).replace(
      /(?<=\ssrc=")\/[^"]+/g,
      (src) => images?.[src] ?? src,
    ),
    files: used,
    env: envOf(files),
    replies: repliesOf(files, options.fallbackReplies),
  }
}

/** The same bundler runs in a worker for edited code, and in Node for the lessons. */
export function createBundler(toolchain: Toolchain): Bundler {
  const caches = perFramework((): FileCache => new Map())
  const units = perFramework((): UnitCache => new Map())
  const stripped = new WeakMap<CompiledFile, string>()
  let queue: Promise<unknown> = Promise.resolve()

  async function compile(
    framework: Framework,
    files: Files,
    options: CompileOptions,
  ): Promise<CompileResult> {
    const tooLarge = sizeProblem(files)
    if (tooLarge) return { problem: { message: tooLarge } }
    const start: Entry | undefined = options.entry
      ? { entry: options.entry, kind: 'main' }
      : entryOf(files)
    if (!start) return { problem: { message: NO_ENTRY[framework] } }

    try {
      const project = openProject(framework, files, options, toolchain, caches[framework])
      const cache = units[framework]
      const graph = await loadGraph(project, startModule(files, start), (id) =>
        compileUnit(project, id, toolchain, cache),
      )
      for (const id of cache.keys()) if (!graph.has(id)) cache.delete(id)
      refuseMissingExports(project, graph)
      const program = programOf(project, graph, start, options)
      const scripts = framework === 'react' ? program.files.filter(isCode) : []
      return {
        program,
        skipped: scripts.flatMap((path) => project.compile(path).skipped ?? []),
        absent: [...(project.absent ?? [])].sort(),
      }
    } catch (error) {
      return { problem: toProblem(error, start.entry) }
    }
  }

  return {
    compile(framework, files, options = {}) {
      const result = queue.then(() => compile(framework, files, options))
      queue = result.catch(() => {})
      return result
    },
    async readable(framework, files, paths, options = {}) {
      const project = openProject(framework, files, options, toolchain, caches[framework])
      const output: Files = {}
      for (const path of paths.filter(isCode)) {
        const file = project.compile(path)
        if (!stripped.has(file)) {
          const settings = { ...syntaxOptions(framework), loader: file.loader }
          const { code } = await toolchain.esbuild.transform(file.code, settings)
          stripped.set(file, code.replaceAll('/* @__PURE__ */ ', ''))
        }
        const code = stripped.get(file)!
        if (/\.(vue|[jt]sx)$/.test(path) || /\/(jsx|compiler)-runtime"/.test(code))
          output[path] = code
      }
      return output
    },
  }
}
