import { BRIDGE, placeAt, type Problem, type Program } from '../program'
import { guard } from './guard'
import type { Exports, Libraries } from './libraries'

/** All that bundled code knows of its frame. */
interface Bridge {
  env: Program['env']
  /** The entry's exports, once the code has run. */
  exports: Exports
  guard(line: number): void
  link(library: string, name: string, line: number): unknown
  import(library: string): Promise<Exports>
  /** Vue and its router look for this mark on what `import()` gives. */
  namespace(exports: Exports): Exports
}

export class LinkError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message)
  }
}

const evaluated = new WeakMap<Program, { url: string; run(bridge: Bridge): Promise<void> }>()
let count = 0

/** Parsed once, however often it is started. The wrapper shares a line with the code, so lines stay true. */
function evaluate(program: Program): (bridge: Bridge) => Promise<void> {
  if (!evaluated.has(program)) {
    const url = `sandbox:///program-${++count}.js`
    const source = `(async function (${BRIDGE}) {'use strict';${program.code}\n})\n//# sourceURL=${url}`
    evaluated.set(program, { url, run: (0, eval)(source) })
  }
  return evaluated.get(program)!.run
}

/** The name under which a program appears in stack traces. */
export const urlOfProgram = (program: Program): string | undefined => evaluated.get(program)?.url

/** Runs a program's modules afresh, and returns the exports of its entry. */
export async function loadProgram(program: Program, libraries: Libraries): Promise<Exports> {
  const bridge: Bridge = {
    env: { ...program.env },
    exports: {},
    namespace: (exports) => Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' }),
    guard: (line) => guard(program, line),
    link(library, name, line) {
      const exports = libraries[library]!
      if (name === '*') return exports
      if (name in exports) return exports[name]
      const what = name === 'default' ? 'default export' : `export named “${name}”`
      throw new LinkError({ ...placeAt(program, line), message: `“${library}” has no ${what}.` })
    },
    async import(library) {
      if (Object.hasOwn(program.imports, library)) return libraries[library]!
      throw new Error(
        `To load “${library}” here, write its name in the import() as a plain string.`,
      )
    },
  }
  await evaluate(program)(bridge)
  return bridge.exports
}

/** Undefined for a function that is not in the program. */
export function nameInProgram(fn: { name: string }, { code }: Program): string | undefined {
  const start = code.indexOf(String(fn))
  if (start < 0) return undefined
  if (fn.name && fn.name !== 'default') return fn.name
  // In `const Row = memo(() => …)` the function has no name, but its author would call it Row.
  const before = code.slice(Math.max(0, start - 200), start)
  const holder = /^function (\w+)/.exec(String(fn)) ?? /(\w+)\s*=[^=;{}]*\([^=;{}]*$/.exec(before)
  return holder?.[1]!.replace(/_default\d*$/, '') ?? 'Anonymous'
}
