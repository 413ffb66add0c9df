import { perFramework, type Framework } from '../../helpers/framework.ts'
import { REPLIES_FILE } from '../file-names.ts'
import { sizeProblem, type CompileOptions, type CompileResult, type Files } from '../program.ts'
import { isAsset, urlOf } from '../project/assets.ts'
import { entryOf, type Entry } from '../project/entry.ts'
import { createBuild, moduleOf, syntaxOptions, type Build } from './build.ts'
import { envOf } from './env.ts'
import { link } from './link.ts'
import { placesIn } from './load.ts'
import { readingOrder } from './order.ts'
import { mapPlaces } from './places.ts'
import { toProblem } from './problem.ts'
import { openProject, type FileCache, type Project } from './project.ts'
import { repliesOf } from './replies.ts'
import { startHtml, startModule } from './start.ts'
import type { CompiledFile, Toolchain } from './toolchain.ts'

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

async function bundle(
  project: Project,
  build: Build,
  start: Entry,
  options: CompileOptions,
): Promise<CompileResult> {
  const { framework, files } = project
  const built = await build(project, startModule(files, start))
  if (built.problem) return built

  function publicUrl(address: string): string | undefined {
    const path = `public${address}`
    const content = address.startsWith('/') && isAsset(path) ? project.read(path) : undefined
    return content && urlOf(path, content)
  }

  const { code, imports } = link(built.code, publicUrl)
  if (Object.hasOwn(files, REPLIES_FILE)) project.used.add(REPLIES_FILE)
  const used = readingOrder(project, start.entry)
  return {
    skipped:
      framework === 'react'
        ? used.filter(isCode).flatMap((path) => project.compile(path).skipped ?? [])
        : [],
    program: {
      ...start,
      framework,
      code: code.toString(),
      css: built.css,
      html: startHtml(files, built.code).replace(
        /(?<=\ssrc=")[^"]+/g,
        (src) => publicUrl(src) ?? src,
      ),
      files: used,
      places: mapPlaces(code, built.map, used, (source) => placesIn(project, moduleOf(source))),
      imports,
      env: envOf(files),
      replies: repliesOf(files, options.fallbackReplies),
    },
  }
}

/** The same bundler runs in a worker for edited code, and in Node for the lessons. */
export function createBundler(toolchain: Toolchain): Bundler {
  const caches = perFramework((): FileCache => new Map())
  const builds: Partial<Record<Framework, Build>> = {}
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

    const build = (builds[framework] ??= await createBuild(toolchain, framework))
    try {
      return await bundle(
        openProject(framework, files, options, toolchain, caches[framework]),
        build,
        start,
        options,
      )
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
