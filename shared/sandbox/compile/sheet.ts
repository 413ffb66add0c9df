// One stylesheet, bundled with those that it imports.
import type { Loader, OnResolveArgs, Plugin } from 'esbuild-wasm'
import { urlOf } from '../project/assets.ts'
import { rethrow } from './esbuild-problem.ts'
import { loadModule } from './load.ts'
import { homeOf, splitQuery } from './module-ids.ts'
import { CompileError, sourceLine, toProblem } from './problem.ts'
import type { Project } from './project.ts'
import { resolveSheet } from './resolve.ts'
import type { Toolchain } from './toolchain.ts'

export interface Sheet {
  css: string
  /** For a CSS Module, a script that exports its class names. */
  script: string
  /** Whether another version of the project would give the same. It marks what is used, too. */
  holdsFor(project: Project): boolean
}

const NAMESPACE = 'sheet'
const stemOf = (path: string): string => /([^/.]*)[^/]*$/.exec(path)![1]!.replace(/\W/g, '_')
const homes = new WeakMap<Project, Map<string, string[]>>()

/** What esbuild starts a CSS Module's class names with. Two sheets never share it. */
function prefixOf(project: Project, id: string): string {
  if (!homes.has(project)) {
    const byStem = new Map<string, string[]>()
    for (const path of Object.keys(project.files).filter((one) => /\.vue$|\.module\./.test(one)))
      byStem.set(stemOf(path), [...(byStem.get(stemOf(path)) ?? []), path])
    homes.set(project, byStem)
  }
  const [path, query] = splitQuery(id)
  const rank = homes.get(project)!.get(stemOf(path))?.indexOf(path) ?? 0
  const part = Number(/\d+/.exec(query) ?? 0)
  return stemOf(path) + (rank || part ? `_${rank}_${part}` : '')
}

/** An address for a `url()`, or a module and the name that esbuild is to know it by. */
function resolve(project: Project, args: OnResolveArgs): { path: string; id?: string } {
  const { kind, path, pluginData: importer } = args
  if (kind !== 'import-statement' && /^([a-z]+:|\/\/|#)/i.test(path)) return { path }
  const specifier = path.replace(/[?#].*/, '')
  if (kind === 'url-token') {
    const file = project.find(homeOf(project, importer), specifier)
    if (file) project.used.add(file)
    // A missing picture is no reason to stop, in Vite or here.
    return { path: file ? urlOf(file, project.read(file)!) : path }
  }
  const { id } =
    kind === 'import-statement' ? { id: path } : resolveSheet(project, importer, specifier)
  if (id === undefined) return { path: 'absent', id: '' }
  const isModule = load(project, id).loader === 'local-css'
  return { path: isModule ? `${prefixOf(project, id)}.css` : id, id }
}

function load(project: Project, id: string): { contents: string; loader: Loader } {
  if (!id) return { contents: '', loader: 'css' }
  try {
    const { code, loader } = loadModule(project, id)
    if (/@tailwind \w/.test(code)) project.absent?.add('tailwindcss')
    return { contents: code, loader }
  } catch (error) {
    const { message, line, file } = toProblem(error, splitQuery(id)[0])
    throw new CompileError(message, line, file)
  }
}

/** esbuild writes the class names as one object, with a line for each. Vite exports each one too. */
function withNamedExports(script: string): string {
  const named = Array.from(
    script.matchAll(/^ {2}(?!"?default"?:)(\S+): (".*"),?$/gm),
    ([, name, classes], at) => `var _${at} = ${classes}; export { _${at} as ${name} };`,
  )
  return script + named.join('')
}

export async function bundleSheet(
  project: Project,
  id: string,
  { esbuild }: Toolchain,
): Promise<Sheet> {
  const checks: ((later: Project) => boolean)[] = []
  function ask<T extends object>(question: (asked: Project) => T): T {
    const answer = question(project)
    const values = Object.values(answer)
    checks.push((later) => Object.values(question(later)).every((one, at) => one === values[at]))
    return answer
  }

  const ids = new Map<string, string>()
  const plugin: Plugin = {
    name: 'project',
    setup(build) {
      build.onResolve({ filter: /^/ }, (args) => {
        const { path, id: found } = ask((asked) => resolve(asked, args))
        if (found === undefined) return { path, external: true }
        ids.set(`${NAMESPACE}:${path}`, found)
        return { path, namespace: NAMESPACE, pluginData: found }
      })
      build.onLoad({ filter: /^/ }, ({ pluginData }) => ({
        ...ask((asked) => load(asked, pluginData)),
        pluginData,
      }))
    },
  }

  const from = JSON.stringify(id)
  const isModule = load(project, id).loader === 'local-css'
  const { outputFiles = [] } = await esbuild
    .build({
      stdin: {
        contents: isModule ? `export { default } from ${from}` : `import ${from}`,
      },
      outfile: 'sheet.js',
      bundle: true,
      write: false,
      format: 'esm',
      charset: 'utf8',
      legalComments: 'none',
      logLevel: 'silent',
      plugins: [plugin],
    })
    .catch((error) =>
      rethrow(error, ({ file, line }) => {
        const at = ids.get(file) ?? id
        return [sourceLine(loadModule(project, at), line), homeOf(project, at)]
      }),
    )
  const output = (end: string): string =>
    outputFiles.find(({ path }) => path.endsWith(end))?.text ?? ''

  return {
    css: output('.css'),
    script: isModule ? withNamedExports(output('.js')) : '',
    holdsFor(later) {
      try {
        return checks.every((check) => check(later))
      } catch {
        return false
      }
    },
  }
}
