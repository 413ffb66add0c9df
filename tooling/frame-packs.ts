import { rolldown, type Plugin } from 'rolldown'
import { FRAMEWORKS } from '../shared/framework.ts'
import { CORE_LIBRARIES, EXTRA_LIBRARIES } from '../shared/sandbox/libraries.ts'

const EXTRAS = Object.values(EXTRA_LIBRARIES).flat()
export const PACK_NAMES: string[] = [...FRAMEWORKS, 'checks', ...EXTRAS]

/** No DevTools can reach a frame, and their API is most of the weight of Pinia. */
const withoutDevtools: Plugin = {
  name: 'without-devtools',
  resolveId: (id) => (id === '@vue/devtools-api' ? '\0devtools' : null),
  load: (id) => (id === '\0devtools' ? 'export function setupDevtoolsPlugin() {}' : null),
}

function inputOf(name: string): string {
  if (EXTRAS.includes(name)) return name
  return name === 'checks' ? './shared/sandbox/checks/run.ts' : `./src-${name}/sandbox/runtime.ts`
}

/**
 * One script for a frame, with the development builds of its libraries so that readers get the real
 * warnings. A runtime stands alone; the other packs are CommonJS, and require the runtime's libraries.
 */
export async function bundlePack(name: string): Promise<string> {
  const core: string[] = [...Object.values(CORE_LIBRARIES).flat(), '@vue/runtime-dom']
  const isRuntime = FRAMEWORKS.some((framework) => framework === name)
  const bundle = await rolldown({
    input: inputOf(name),
    platform: 'browser',
    external: isRuntime ? [] : core.filter((library) => library !== name),
    plugins: [withoutDevtools],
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
