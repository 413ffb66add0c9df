// Runs a program's modules as a browser would: each once, after those that it imports.
import { STAND_INS } from '../own-libraries'
import { placeAt, type Module, type Origin, type Problem, type Program } from '../program'
import type { Exports, Libraries } from './libraries'

/** All that a module's code knows of its frame. */
interface Bridge {
  env: Program['env']
  /** `import.meta.url`. */
  url: string
  guard(line: number): void
  import(specifier: string): Promise<Exports>
  require(specifier: string): unknown
  /** The data URL of the file at an address, if there is such a file. */
  address(address: string): unknown
  glob(
    index: number,
    patterns: unknown,
    options?: { eager?: boolean; import?: string; as?: string },
  ): Exports
}

type Getters = [name: string, get: () => unknown][]
/** Takes the module's imports. Its generator gives the exports, and then runs the code. */
export type ModuleCode = (scope: object) => (bridge: Bridge) => AsyncGenerator<Getters>

export class LinkError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message)
  }
}

const define = (owner: object, name: string, get: () => unknown): object =>
  Object.defineProperty(owner, name, { get, enumerable: true })

/** Gives the exports of the program's entry. `guard` is told the line of each loop and call. */
export async function runModules(
  program: Program,
  code: ModuleCode[],
  libraries: Libraries,
  guard: (line: number) => void,
): Promise<Exports> {
  const { modules } = program
  const env = { ...program.env }
  // Vue and its router look for this mark on what `import()` gives.
  const namespaces = modules.map((): Exports =>
    Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } }),
  )
  const runs = new Map<number, Promise<unknown>>()
  const standIn = (label: string) =>
    (libraries[STAND_INS]!.standIn as (label: string) => Exports)(label)
  const exportsOf = (origin: Origin, label = ''): Exports =>
    origin === null
      ? standIn(label)
      : typeof origin === 'string'
        ? libraries[origin]!
        : namespaces[origin]!

  function run(index: number, importers: number[] = []): Promise<unknown> | undefined {
    // In a cycle, the module that was met first runs last.
    if (importers.includes(index)) return undefined
    async function start(): Promise<unknown> {
      for (const need of modules[index]!.needs) await run(need, [...importers, index])
      return bodies[index]!.next()
    }
    return runs.get(index) ?? runs.set(index, start()).get(index)
  }

  function scopeOf({ bindings, offset }: Module): object {
    const scope: Exports = Object.create(null)
    for (const [local, origin, name, line] of bindings) {
      const exports = exportsOf(origin, name)
      if (origin === null || name === '*') scope[local] = exports
      else if (typeof origin === 'number')
        define(scope, local, () =>
          name in exports || !modules[origin]!.isValue
            ? exports[name]
            : (exports.default as Exports)[name],
        )
      else if (name in exports) scope[local] = exports[name]
      else {
        const what = name === 'default' ? 'default export' : `export named “${name}”`
        throw new LinkError({
          ...placeAt(program, offset + line),
          message: `“${origin}” has no ${what}.`,
        })
      }
    }
    return scope
  }

  function bridgeOf({ offset, origins = {}, globs }: Module): Bridge {
    function originOf(specifier: string): Origin {
      if (Object.hasOwn(origins, specifier)) return origins[specifier] as Origin
      throw new Error(
        `To load “${specifier}” here, write its name in the import() as a plain string.`,
      )
    }
    async function load(origin: Origin, label?: string): Promise<Exports> {
      if (typeof origin === 'number') await run(origin)
      return exportsOf(origin, label)
    }
    function require(specifier: string): unknown {
      const origin = originOf(specifier)
      const exports = exportsOf(origin, specifier)
      return modules[origin as number]?.isValue ? exports.default : exports
    }
    return {
      env,
      url: 'https://frame.invalid/',
      guard: (line) => guard(offset + line),
      import: async (specifier) => load(originOf(specifier), specifier),
      require,
      address: (address) =>
        Object.hasOwn(origins, address) ? require(address) : (program.images?.[address] ?? address),
      glob(index, _patterns, { eager, as, import: name = as && 'default' } = {}) {
        const pick = (exports: Exports): unknown => (name ? exports[name] : exports)
        const entries = Object.entries(globs![index]!).map(([key, origin]) => [
          key,
          eager ? pick(exportsOf(origin)) : () => load(origin).then(pick),
        ])
        return Object.fromEntries(entries)
      },
    }
  }

  const bodies = modules.map((module, index) => code[index]!(scopeOf(module))(bridgeOf(module)))
  for (const [index, body] of bodies.entries()) {
    const getters: Getters = (await body.next()).value
    for (const [name, get] of getters) define(namespaces[index]!, name, get)
  }
  for (const [index, { passesOn = [] }] of modules.entries()) {
    const own = namespaces[index]!
    for (const exports of passesOn.map((origin) => exportsOf(origin)))
      for (const name of Object.keys(exports))
        if (name !== 'default' && !(name in own)) define(own, name, () => exports[name])
  }
  await run(0)
  return namespaces[0]!.entry as Exports
}
