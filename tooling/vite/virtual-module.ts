import type { Plugin, Rolldown } from 'vite'

type Load = (context: Rolldown.PluginContext, rest: string) => Promise<string> | string

/** A plugin that provides `virtual:<name>`, and `virtual:<name>/<rest>`. */
export function virtualModule(name: string, load: Load): Plugin {
  const id = `virtual:${name}`
  return {
    name: `tandem:${name}`,
    resolveId: { filter: { id: new RegExp(`^${id}(/|$)`) }, handler: (source) => `\0${source}` },
    load: {
      filter: { id: new RegExp(`^\0${id}(/|$)`) },
      handler(source) {
        return load(this, source.slice(id.length + 2))
      },
    },
  }
}

/** Data as a module. Engines read a JSON string faster than the same object in source. */
export function dataModule(data: unknown): string {
  return `export default JSON.parse(${JSON.stringify(JSON.stringify(data))})`
}
