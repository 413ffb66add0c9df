export type Exports = Record<string, unknown>
export type Libraries = Record<string, Exports>

/** Returns the libraries in a pack, which is CommonJS. Its own imports come from those already there. */
export function loadPack(name: string, code: string, libraries: Libraries): Libraries {
  const module = { exports: {} as Libraries }
  const source = `(function (module, exports, require) {${code}\n})\n//# sourceURL=pack:///${name}`
  const run = (0, eval)(source) as (...args: unknown[]) => void
  run(module, module.exports, (id: string) => libraries[id])
  return module.exports
}
