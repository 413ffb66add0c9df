import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { InputOptions } from 'rolldown'
import type { Framework } from '../../shared/helpers/framework.ts'
import { CORE_LIBRARIES, PACKS } from '../../shared/sandbox/libraries.ts'
import { PUBLIC_IMAGES, STAND_INS, XHR } from '../../shared/sandbox/own-libraries.ts'
import type { Program } from '../../shared/sandbox/program.ts'
import type { Bundle } from './cache.ts'
import { bundleScript, inlineModules } from './script.ts'

export type Mode = 'development' | 'production'

/** What a frame runs first: `start`, and one runtime. Each sets a variable of the name given. */
const SCRIPTS: Record<string, [input: string, variable: string, Mode]> = {
  start: ['./shared/sandbox/frame/start.ts', 'start', 'development'],
  vue: ['./src-vue/sandbox/runtime.ts', 'runtime', 'development'],
  'vue-production': ['./src-vue/sandbox/runtime.ts', 'runtime', 'production'],
  react: ['./src-react/sandbox/runtime.ts', 'runtime', 'development'],
}

/** Packs of the project's own code: the library in each, and its source. */
const OWN_PACKS: Record<string, string> = {
  checks: 'checks',
  link: 'link',
  player: 'player',
  vitest: 'testing',
}
const OWN_SOURCES: Record<string, string> = {
  checks: resolve('shared/sandbox/checks/run.ts'),
  link: resolve('shared/sandbox/frame/link.ts'),
  player: resolve('shared/sandbox/behaviour/player.ts'),
  testing: resolve('shared/sandbox/testing/index.ts'),
  [XHR]: resolve('shared/sandbox/frame/xhr.ts'),
  [PUBLIC_IMAGES]: resolve('shared/sandbox/frame/public-images.ts'),
  'vue-react-tandem/tasks': resolve('shared/tasks/index.ts'),
}

export const FRAME_SCRIPTS = Object.keys({ ...SCRIPTS, ...OWN_PACKS, ...PACKS })

const LEFT_OUT = {
  // No DevTools can reach a frame, and their API is most of the weight of Pinia.
  '@vue/devtools-api': 'export function setupDevtoolsPlugin() {}',
}

const transformFor = (mode: Mode): InputOptions['transform'] => ({
  define: {
    'process.env.NODE_ENV': JSON.stringify(mode),
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_I18N_FULL_INSTALL__: 'true',
    __VUE_I18N_LEGACY_API__: 'true',
    __INTLIFY_DROP_MESSAGE_COMPILER__: 'false',
    __INTLIFY_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
  },
})

export interface PackContents {
  /** The exports to keep of each library. */
  imports: Program['imports']
  /** The runtime whose libraries it may require. */
  side?: Framework
  /** Libraries that it requires from other packs. */
  external?: string[]
  usesZod3: boolean
  mode: Mode
}

/** A library's stylesheet is added to the frame as its pack loads. */
function addingStyles(library: string): string {
  const textContent = readFileSync(`node_modules/${library}`, 'utf8')
  return `document.head.append(Object.assign(document.createElement('style'), ${JSON.stringify({ textContent })}))\n`
}

/** A pack is CommonJS, and exports each of its libraries by name. */
export function bundlePack({
  imports,
  side,
  external = [],
  usesZod3,
  mode,
}: PackContents): Promise<Bundle> {
  const modules: Record<string, string> = { ...LEFT_OUT, pack: '' }
  if (usesZod3) modules.zod = "export * from 'zod/v3'"
  for (const [index, [library, names]] of Object.entries(imports).entries()) {
    if (library.endsWith('.css')) {
      modules.pack += addingStyles(library)
      continue
    }
    const own =
      library === STAND_INS ? resolve(`src-${side}/sandbox/stand-ins.ts`) : OWN_SOURCES[library]
    const source = JSON.stringify(own ?? library)
    modules[`part-${index}`] = `export { ${names.join()} } from ${source}`
    const from = names.includes('*') ? source : `'part-${index}'`
    modules.pack += `export * as '${library}' from ${from}\n`
  }
  // A library takes its own copy of clsx: it is tiny, and its default export would not survive `require`.
  const core = side ? CORE_LIBRARIES[side].filter((name) => name !== 'clsx') : []
  return bundleScript(
    {
      input: 'pack',
      external: [...(side ? [...core, '@vue/runtime-dom'] : []), ...external],
      transform: transformFor(mode),
      plugins: [inlineModules(modules)],
    },
    // A frame has no `process`, and its `require` answers at once.
    { format: 'cjs', intro: 'var process = { env: {} };', dynamicImportInCjs: false },
  )
}

/** Whole libraries come in their development builds, so that edited code gets the real warnings. */
export function bundleFrameScript(name: string): Promise<Bundle> {
  if (SCRIPTS[name]) {
    const [input, variable, mode] = SCRIPTS[name]
    return bundleScript(
      { input, transform: transformFor(mode), plugins: [inlineModules(LEFT_OUT)] },
      { format: 'iife', name: variable },
    )
  }

  const { libraries = [], needs = [], side } = PACKS[name] ?? {}
  const held = OWN_PACKS[name] ? [OWN_PACKS[name]] : libraries
  return bundlePack({
    imports: Object.fromEntries(held.map((library) => [library, ['*']])),
    side,
    external: needs.flatMap((other) => PACKS[other]!.libraries),
    usesZod3: needs.includes('zod-3'),
    mode: 'development',
  })
}
