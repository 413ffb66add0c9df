import type { Program } from '../program'
import { guard } from './guard'
import type { Exports, Libraries } from './libraries'
import { runModules, type ModuleCode } from './modules'

const evaluated = new WeakMap<Program, { url: string; code: ModuleCode[] }>()
let count = 0

/** Parsed once, however often it is started. */
function evaluate(program: Program): ModuleCode[] {
  if (!evaluated.has(program)) {
    const url = `sandbox:///program-${++count}.js`
    evaluated.set(program, { url, code: (0, eval)(`${program.code}\n//# sourceURL=${url}`) })
  }
  return evaluated.get(program)!.code
}

/** The name under which a program appears in stack traces. */
export const urlOfProgram = (program: Program): string | undefined => evaluated.get(program)?.url

/** Runs a program's modules afresh, and returns the exports of its entry. */
export async function loadProgram(program: Program, libraries: Libraries): Promise<Exports> {
  return runModules(program, evaluate(program), libraries, (line) => guard(program, line))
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
