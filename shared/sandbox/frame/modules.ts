import type { Import, Problem, Program } from '../program'
import { guard } from './guard'

export type Exports = Record<string, unknown>
export type Libraries = Record<string, Exports>

const SOURCE_URL = 'sandbox:///'

class LinkError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message)
  }
}

/** Evaluates CommonJS. The wrapper shares the first line, so line numbers stay true. */
function evaluate(code: string, name: string, scope: Record<string, unknown>): void {
  const source = `(function (${Object.keys(scope).join()}) {${code}\n})\n//# sourceURL=${name}`
  ;((0, eval)(source) as (...args: unknown[]) => void)(...Object.values(scope))
}

/** Returns the libraries in a pack. Its own imports come from those already there. */
export function loadPack(name: string, code: string, libraries: Libraries): Libraries {
  const module = { exports: {} as Libraries }
  evaluate(code, `pack:///${name}`, {
    module,
    exports: module.exports,
    require: (id: string) => libraries[id],
  })
  return module.exports
}

function placeIn(program: Program, file: string, line: number): Omit<Problem, 'message'> {
  const lines = program.modules[file]?.lines
  return { file, line: (lines ? lines[line - 1] : line) || undefined }
}

/** Runs a program's modules afresh, and returns the exports of its entry. */
export function loadProgram(program: Program, libraries: Libraries): Exports {
  const loaded = new Map<string, Exports>()
  const loading = new Set<string>()

  function link(file: string, { target, names, line }: Import): Exports {
    const exports = libraries[target] ?? load(target)
    // CommonJS would yield undefined here, and fail later with a message that names nothing.
    const missing = loading.has(target) ? undefined : names.find((name) => !(name in exports))
    if (!missing) return exports
    const what = missing === 'default' ? 'default export' : `export named “${missing}”`
    throw new LinkError({ file, line, message: `“${target}” has no ${what}.` })
  }

  function load(file: string): Exports {
    const known = loaded.get(file)
    if (known) return known
    const { code, imports, css } = program.modules[file]!
    const exports: Exports = {}
    loaded.set(file, exports)
    if (css)
      document.head.append(Object.assign(document.createElement('style'), { textContent: css }))

    loading.add(file)
    evaluate(code, SOURCE_URL + file, {
      exports,
      require(specifier: string) {
        const found = imports[specifier]
        if (!found) throw new Error(`Write “${specifier}” in an import statement.`)
        return link(file, found)
      },
      __guard: (line: number) => guard(() => placeIn(program, file, line)),
    })
    loading.delete(file)
    return exports
  }

  return load(program.entry)
}

/** Undefined for a function that is not in the program. */
export function nameInProgram(fn: { name: string }, { modules }: Program): string | undefined {
  const source = String(fn)
  const code = Object.values(modules).find(({ code }) => code.includes(source))?.code
  if (code === undefined) return undefined
  // In `const Row = memo(() => …)` the function has no name, but its author would call it Row.
  const before = code.slice(0, code.indexOf(source)).slice(-200)
  return fn.name || (/(\w+)\s*=[^=;{}]*\([^=;{}]*$/.exec(before)?.[1] ?? 'Anonymous')
}

/** The cause of an error, and the nearest place in the program's own files. */
export function explainError(error: unknown, program: Program): Problem {
  if (error instanceof LinkError) return error.problem
  if (!(error instanceof Error)) return { message: `Uncaught ${String(error)}` }

  const isOverflow = /Maximum call stack|too much recursion/.test(error.message)
  const message = isOverflow
    ? 'A function kept calling itself until the stack ran out. Give the recursion a case where it stops.'
    : error.message.slice(0, 2000)
  const frame = new RegExp(`${SOURCE_URL}([^:]+):(\\d+)`).exec(error.stack ?? '')
  return { ...(frame && placeIn(program, frame[1]!, Number(frame[2]))), message }
}
