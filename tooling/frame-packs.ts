import { resolve } from 'node:path'
import { rolldown, type Plugin } from 'rolldown'
import { FRAMEWORKS } from '../shared/helpers/framework.ts'
import { CORE_LIBRARIES, EXTRA_PACKS } from '../shared/sandbox/libraries.ts'
import { notePackages } from './vite/licences.ts'

const PACKS: Record<string, string[]> = {
  ...EXTRA_PACKS.vue,
  ...EXTRA_PACKS.react,
  checks: ['checks'],
}
export const PACK_NAMES: string[] = [...FRAMEWORKS, ...Object.keys(PACKS)]

/** No DevTools can reach a frame, and their API is most of the weight of Pinia. */
const withoutDevtools: Plugin = {
  name: 'without-devtools',
  resolveId: (id) => (id === '@vue/devtools-api' ? '\0devtools' : null),
  load: (id) => (id === '\0devtools' ? 'export function setupDevtoolsPlugin() {}' : null),
}

/** An entry module that exports each library of a pack under its own name. */
function packEntry(libraries: string[]): Plugin {
  const code = libraries.map((name) => `export * as '${name}' from '${name}'`).join('\n')
  return {
    name: 'pack-entry',
    resolveId(id) {
      if (id === 'checks') return resolve('shared/sandbox/checks/run.ts')
      return id === 'pack' ? '\0pack' : null
    },
    load: (id) => (id === '\0pack' ? code : null),
  }
}

/**
 * One script for a frame, with the development builds of its libraries so that readers get the real
 * warnings. A runtime stands alone; the other packs are CommonJS, and require the runtime's libraries.
 */
export async function bundlePack(name: string): Promise<string> {
  const core: string[] = [...Object.values(CORE_LIBRARIES).flat(), '@vue/runtime-dom']
  const libraries = PACKS[name] ?? []
  const isRuntime = libraries.length === 0
  const bundle = await rolldown({
    input: isRuntime ? `./src-${name}/sandbox/runtime.ts` : 'pack',
    platform: 'browser',
    external: isRuntime ? [] : core.filter((library) => !libraries.includes(library)),
    plugins: [packEntry(libraries), withoutDevtools, notePackages()],
    logLevel: 'silent',
    transform: {
      define: {
        'process.env.NODE_ENV': '"development"',
        __VUE_OPTIONS_API__: 'true',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
      },
    },
  })
  const { output } = await bundle.generate({
    format: isRuntime ? 'iife' : 'cjs',
    codeSplitting: false,
    minify: true,
  })
  await bundle.close()
  return output[0].code
}
