import type { Framework } from '../../../shared/helpers/framework'
import { messageOf } from '../../../shared/helpers/text'
import type { CompileOptions, CompileResult, Files } from '../../../shared/sandbox/program'
import type { BundlerMethods } from '../../../shared/sandbox/tools/bundler-worker'
import { startWorker, type Caller, type Methods } from '../../../shared/sandbox/tools/calls'
import type { FilesMethods } from '../../../shared/sandbox/tools/files-worker'
import type { HintsMethods } from '../../../shared/sandbox/tools/hints-worker'
import {
  extensionsFor,
  wayToRetry,
  type Extension,
  type Tool,
} from '../../../shared/sandbox/tools/names'
import { fetchPack, once } from './downloads'

const bundlers = new Map<'bundler', Promise<Caller<BundlerMethods>>>()
const extensions = new Map<Extension | 'esbuild', Promise<void>>()

async function startBundler(): Promise<Caller<BundlerMethods>> {
  return startWorker<BundlerMethods>(await fetchPack('bundler-worker'), () => {
    bundlers.clear()
    extensions.clear()
  })
}

/** One worker serves both sides. It loads when first needed, and so does each of its extensions. */
async function bundlerFor(
  framework: Framework,
  files: Files,
  options: CompileOptions,
): Promise<Caller<BundlerMethods>> {
  const bundler = once(bundlers, 'bundler', startBundler)
  const add = (name: Extension | 'esbuild', after?: Promise<void>): Promise<void> =>
    once(extensions, name, async () => {
      const [call, script] = await Promise.all([bundler, fetchPack(name), after])
      await call(name === 'esbuild' ? 'start' : 'extend', script)
    })
  // esbuild starts first. It takes the globals that it finds as read-only, and Sass leaves an `fs`.
  const started = add('esbuild')
  const added = extensionsFor(framework, files, options).map((name) => add(name, started))
  return (await Promise.all([bundler, started, ...added]))[0]
}

/** Starts the downloads that these files will need. A failure is for `compile` to report. */
export function prepare(framework: Framework, files: Files): void {
  bundlerFor(framework, files, {}).catch(() => {})
}

/** A tool that cannot be loaded is a problem like any other, and the next call tries again. */
export async function compile(
  framework: Framework,
  files: Files,
  options: CompileOptions = {},
): Promise<CompileResult> {
  try {
    const call = await bundlerFor(framework, files, options)
    return await call('compile', framework, { ...files }, options)
  } catch (error) {
    return { problem: { message: messageOf(error) } }
  }
}

/** For the Compiled tab: what became of these files of a project that has compiled. */
export async function readable(
  framework: Framework,
  files: Files,
  paths: string[],
  options: CompileOptions,
): Promise<Files> {
  const call = await bundlerFor(framework, files, options)
  return call('readable', framework, { ...files }, paths, options)
}

/** A tool that is a worker of its own. It starts on the first call, and again after a failure. */
export function toolWorker<T extends Methods>(name: Tool): Caller<T> {
  const started = new Map<Tool, Promise<Caller<T>>>()
  const start = async (): Promise<Caller<T>> =>
    startWorker<T>(
      await fetchPack(name, { isQuiet: true }),
      () => started.clear(),
      `Please ${wayToRetry(name)}.`,
    )
  return (method, ...args) => once(started, name, start).then((call) => call(method, ...args))
}

/** For the Vue habits in React code. They have a worker of their own, so that no preview waits for them. */
export const callHints = toolWorker<HintsMethods>('hints-worker')

/** For bringing a project in, and for taking it out as a zip. */
export const callFileTools = toolWorker<FilesMethods>('files-worker')
