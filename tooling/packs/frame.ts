import { resolve } from 'node:path'
import { FRAMEWORKS } from '../../shared/helpers/framework.ts'
import { CORE_LIBRARIES, PACKS } from '../../shared/sandbox/libraries.ts'
import type { Bundle } from './cache.ts'
import { bundleScript, inlineModules } from './script.ts'

/** Packs of the project's own code: the name of the one library in each, and its source. */
const OWN: Record<string, [library: string, path: string]> = {
  checks: ['checks', 'shared/sandbox/checks/run.ts'],
  link: ['link', 'shared/sandbox/frame/link.ts'],
  player: ['player', 'shared/sandbox/behaviour/player.ts'],
  vitest: ['testing', 'shared/sandbox/testing/index.ts'],
  tasks: ['vue-react-tandem/tasks', 'shared/tasks/index.ts'],
}

export const FRAME_SCRIPTS = [...FRAMEWORKS, 'checks', 'link', 'player', ...Object.keys(PACKS)]

const STAND_INS = {
  // No DevTools can reach a frame, and their API is most of the weight of Pinia.
  '@vue/devtools-api': 'export function setupDevtoolsPlugin() {}',
}

const transform = {
  define: {
    'process.env.NODE_ENV': '"development"',
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
  },
}

/**
 * One script for a frame, with the development builds of its libraries so that readers get the real
 * warnings. A runtime stands alone; a pack is CommonJS, and requires the runtime's libraries.
 */
export function bundleFrameScript(name: string): Promise<Bundle> {
  if (FRAMEWORKS.some((framework) => framework === name)) {
    const input = `./src-${name}/sandbox/runtime.ts`
    return bundleScript(
      { input, transform, plugins: [inlineModules(STAND_INS)] },
      { format: 'iife' },
    )
  }

  const { libraries = [], needs = [], side } = PACKS[name] ?? {}
  const own = OWN[name]
  const sources = own ? [[own[0], resolve(own[1])]] : libraries.map((library) => [library, library])
  const pack = sources
    .map(([library, from]) => `export * as '${library}' from ${JSON.stringify(from)}`)
    .join('\n')
  const external = [
    ...(side ? [...CORE_LIBRARIES[side], '@vue/runtime-dom'] : []),
    ...needs.flatMap((other) => PACKS[other]!.libraries),
  ]
  const zod3: Record<string, string> = needs.includes('zod-3')
    ? { zod: "export * from 'zod/v3'" }
    : {}
  return bundleScript(
    {
      input: 'pack',
      external,
      transform,
      plugins: [inlineModules({ ...STAND_INS, ...zod3, pack })],
    },
    // A frame has no `process`, and its `require` answers at once.
    { format: 'cjs', intro: 'var process = { env: {} };', dynamicImportInCjs: false },
  )
}
