import type { Framework } from '../../../shared/helpers/framework'
import { messageOf } from '../../../shared/helpers/text'
import type { Hint } from '../../../shared/sandbox/habits/habit'
import type { CompileOptions, CompileResult, Files } from '../../../shared/sandbox/program'
import type { BundlerMethods } from '../../../shared/sandbox/tools/bundler-worker'
import { startWorker, type Caller } from '../../../shared/sandbox/tools/calls'
import type { FilesMethods } from '../../../shared/sandbox/tools/files-worker'
import type { HintsMethods } from '../../../shared/sandbox/tools/hints-worker'
import { extensionsFor, type Extension } from '../../../shared/sandbox/tools/names'
import { fetchPack, once } from './downloads'

const bundlers = new Map<'bundler', Promise<Caller<BundlerMethods>>>()
const extensions = new Map<Extension | 'esbuild', Promise<void>>()
const hinters = new Map<'hints', Promise<Caller<HintsMethods>>>()
const fileTools = new Map<'files', Promise<Caller<FilesMethods>>>()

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
  const added = (['esbuild', ...extensionsFor(framework, files, options)] as const).map((name) =>
    once(extensions, name, async () => {
      const [call, script] = await Promise.all([bundler, fetchPack(name)])
      await call(name === 'esbuild' ? 'start' : 'extend', script)
    }),
  )
  return (await Promise.all([bundler, ...added]))[0]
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

/** The Vue habits in React code. They have a worker of their own, so that no preview waits for them. */
export async function findHints(files: Files): Promise<Hint[]> {
  const call = await once(hinters, 'hints', async () =>
    startWorker<HintsMethods>(await fetchPack('hints-worker', { isQuiet: true }), () =>
      hinters.clear(),
    ),
  )
  return call('findHints', { ...files })
}

/** For bringing a project in, and for taking it out as a zip. */
export function callFileTools(): Promise<Caller<FilesMethods>> {
  return once(fileTools, 'files', async () =>
    startWorker<FilesMethods>(await fetchPack('files-worker', { isQuiet: true }), () =>
      fileTools.clear(),
    ),
  )
}
