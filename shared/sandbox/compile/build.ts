import type { BuildFailure, BuildOptions, Message, Plugin, TransformOptions } from 'esbuild-wasm'
import type { Framework } from '../../helpers/framework.ts'
import { BRIDGE, type Problem } from '../program.ts'
import { loadModule, placesIn } from './load.ts'
import { toProblem } from './problem.ts'
import type { Project } from './project.ts'
import { homeOf, LODASH_NAMESPACE, NAMESPACE, resolveImport, splitQuery } from './resolve.ts'
import type { Toolchain } from './toolchain.ts'

const START = 'start'

export type Built =
  { code: string; map: string; css: string; problem?: undefined } | { problem: Problem }

/** Bundles a project from the text of its first module. It takes one project at a time. */
export type Build = (project: Project, start: string) => Promise<Built>

export const syntaxOptions = (framework: Framework) =>
  ({
    jsx: 'automatic',
    jsxImportSource: framework,
    charset: 'utf8',
    logLevel: 'silent',
  }) satisfies TransformOptions

const BUNDLE_OPTIONS = {
  entryPoints: [START],
  outfile: 'bundle.js',
  bundle: true,
  write: false,
  format: 'esm',
  // Decorators and `using` become code that every browser runs.
  target: 'es2024',
  supported: { 'import-meta': false },
  sourcemap: 'external',
  sourcesContent: false,
  legalComments: 'none',
  // Two files may each have an `Item`, and the trace shows both under that name.
  keepNames: true,
  treeShaking: false,
  define: { 'import.meta.env': `${BRIDGE}.env`, 'process.env.NODE_ENV': '"development"' },
} satisfies BuildOptions

/** The module that esbuild means by a name in a message or in a source map. */
export const moduleOf = (name: string): string =>
  name.replace(new RegExp(`^(.*/)?${NAMESPACE}:`), '')

function explain(project: Project, { text, location, detail }: Message): Problem {
  if (detail?.message) return detail as Problem
  const message = text
    .replace(/^No matching export in (".*") for import "default"/, '$1 has no default export.')
    .replace(/^No matching export in (".*") for import (".*")/, '$1 has no export named $2.')
    .replace(new RegExp(`"${NAMESPACE}:`, 'g'), '"')
    .replace(/"([^" ]+)"(?= has no |\.$)/g, '“$1”')
  if (!location?.file.startsWith(`${NAMESPACE}:`)) return { message }
  const id = moduleOf(location.file)
  return { file: homeOf(project, id), ...placesIn(project, id)(location.line), message }
}

/** esbuild's context is kept, so that it parses again only the files that have changed. */
export async function createBuild({ esbuild }: Toolchain, framework: Framework): Promise<Build> {
  let current: { project: Project; start: string }

  const plugin: Plugin = {
    name: 'project',
    setup(build) {
      build.onResolve({ filter: /^/ }, (args) =>
        args.kind === 'entry-point'
          ? { path: START, namespace: START }
          : resolveImport(current.project, args),
      )
      build.onLoad({ filter: /^/ }, ({ path, namespace }) => {
        if (namespace === START) return { contents: current.start }
        if (namespace === LODASH_NAMESPACE)
          return { contents: `export { ${path} as default } from 'lodash-es'` }
        try {
          const { code, loader } = loadModule(current.project, path)
          return { contents: code, loader }
        } catch (error) {
          const detail = toProblem(error, splitQuery(path)[0])
          return { errors: [{ text: detail.message, detail }] }
        }
      })
    },
  }
  const context = await esbuild.context({
    ...syntaxOptions(framework),
    ...BUNDLE_OPTIONS,
    plugins: [plugin],
  })

  return async (project, start) => {
    current = { project, start }
    try {
      const { outputFiles = [] } = await context.rebuild()
      const output = (end: string): string =>
        outputFiles.find(({ path }) => path.endsWith(end))?.text ?? ''
      return { code: output('.js'), map: output('.js.map'), css: output('.css') }
    } catch (error) {
      const first = (error as Partial<BuildFailure>).errors?.[0]
      if (!first) throw error
      return { problem: explain(project, first) }
    }
  }
}
