import type { Framework, PerFramework } from '../../../shared/helpers/framework'
import type { Files } from '../../../shared/sandbox/program'
import type { Analysis, CompileReply, CompileRequest } from '../../../shared/sandbox/worker'

const START: PerFramework<() => Worker> = {
  vue: () => new Worker(new URL('../../sandbox/worker.ts', import.meta.url), { type: 'module' }),
  react: () =>
    new Worker(new URL('../../../src-react/sandbox/worker.ts', import.meta.url), {
      type: 'module',
    }),
}

const NOT_LOADED: Analysis = {
  result: {
    problem: {
      message: 'The compiler could not be loaded. Check the connection, then press Restart.',
    },
  },
  hints: [],
}

type Compile = (files: Files) => Promise<Analysis>

const compilers: Partial<PerFramework<Compile>> = {}

function startCompiler(framework: Framework): Compile {
  const worker = START[framework]()
  const waiting = new Map<number, (analysis: Analysis) => void>()
  let nextId = 0

  worker.onmessage = ({ data }: MessageEvent<CompileReply>) => {
    waiting.get(data.id)?.(data)
    waiting.delete(data.id)
  }
  worker.onerror = (event) => {
    event.preventDefault()
    worker.terminate()
    delete compilers[framework]
    for (const resolve of waiting.values()) resolve(NOT_LOADED)
  }

  return (files) =>
    new Promise((resolve) => {
      waiting.set(++nextId, resolve)
      worker.postMessage({ id: nextId, files: { ...files } } satisfies CompileRequest)
    })
}

/** Compiles in a worker, which loads the first time it is needed. */
export function compile(framework: Framework, files: Files): Promise<Analysis> {
  return (compilers[framework] ??= startCompiler(framework))(files)
}
