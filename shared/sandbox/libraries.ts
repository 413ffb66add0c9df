import type { Framework, PerFramework } from '../helpers/framework.ts'
import { PUBLIC_IMAGES, STAND_INS, TEST_RUNNER, XHR } from './own-libraries.ts'
import { hasImport, type Files, type Program } from './program.ts'

/** In a frame's runtime from the start. */
export const CORE_LIBRARIES = {
  vue: ['vue', 'pinia'],
  react: ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client', 'clsx'],
} as const satisfies PerFramework<string[]>

/** A script that is fetched only for code that imports one of its libraries. */
export interface Pack {
  /** Those that share internals must share a pack. */
  libraries: string[]
  /** Both sides, if there is none. */
  side?: Framework
  /** Packs whose libraries it imports. They come before it in the list. */
  needs?: string[]
}

const vue = (...libraries: string[]): Pack => ({ libraries, side: 'vue' })
const react = (...libraries: string[]): Pack => ({ libraries, side: 'react' })
const both = (...libraries: string[]): Pack => ({ libraries })

/** Each set is a pack of its own, as an app seldom uses more than two. */
const heroicons = (side: Framework): Record<string, Pack> =>
  Object.fromEntries(
    ['24/outline', '24/solid', '20/solid', '16/solid'].map((set) => [
      `heroicons-${side}-${set.replace('/', '-')}`,
      { libraries: [`@heroicons/${side}/${set}`], side },
    ]),
  )

export const PACKS: Record<string, Pack> = {
  'lodash-es': both('lodash-es'),
  redux: both('redux'),
  immer: both('immer'),
  marked: both('marked'),
  axios: both('axios'),
  xhr: both(XHR),
  'public-images': both(PUBLIC_IMAGES),
  zod: both('zod', 'zod/v4'),
  'zod-3': both('zod/v3'),
  tasks: both('vue-react-tandem/tasks'),
  vitest: both(
    'vitest',
    TEST_RUNNER,
    '@testing-library/jest-dom',
    '@testing-library/jest-dom/vitest',
  ),
  'testing-library': both('@testing-library/dom', '@testing-library/user-event'),

  'vue-router': vue('vue-router'),
  'vue-server': vue('vue/server-renderer'),
  'vue-jsx': vue('vue/jsx-runtime'),
  clsx: vue('clsx'),
  vuex: vue('vuex'),
  'pinia-persisted': vue('pinia-plugin-persistedstate'),
  'vue-i18n': vue('vue-i18n'),
  'vue-toastification': vue('vue-toastification', 'vue-toastification/dist/index.css'),
  ...heroicons('vue'),
  'vue-stand-ins': vue(STAND_INS),
  vueuse: vue('@vueuse/core'),
  'vue-query': vue('@tanstack/vue-query'),
  'vee-validate': vue('vee-validate'),
  'vee-validate-zod': { ...vue('@vee-validate/zod'), needs: ['vee-validate', 'zod-3'] },
  'reka-ui': vue('reka-ui'),
  unhead: vue('@unhead/vue', '@unhead/vue/client'),
  'vue-test-utils': vue('@vue/test-utils'),

  'react-router': react('react-router', 'react-router/dom'),
  'react-server': react('react-dom/server'),
  'compiler-runtime': react('react/compiler-runtime'),
  'react-query': react('@tanstack/react-query'),
  'react-redux': react('react-redux'),
  toolkit: { ...react('@reduxjs/toolkit'), needs: ['immer'] },
  'rtk-query': {
    ...react('@reduxjs/toolkit/query', '@reduxjs/toolkit/query/react'),
    needs: ['immer', 'toolkit', 'react-redux'],
  },
  'use-immer': { ...react('use-immer'), needs: ['immer'] },
  zustand: {
    needs: ['immer'],
    ...react(
      'zustand',
      'zustand/vanilla',
      'zustand/react',
      'zustand/shallow',
      'zustand/react/shallow',
      'zustand/vanilla/shallow',
      'zustand/middleware',
      'zustand/middleware/immer',
    ),
  },
  'react-hook-form': react('react-hook-form'),
  'hookform-zod': { ...react('@hookform/resolvers/zod'), needs: ['react-hook-form'] },
  i18next: react('i18next'),
  'react-i18next': { ...react('react-i18next'), needs: ['i18next'] },
  'react-toastify': react('react-toastify'),
  ...heroicons('react'),
  'react-stand-ins': react(STAND_INS),
  'radix-ui': react('radix-ui'),
  'testing-library-react': { ...react('@testing-library/react'), needs: ['testing-library'] },
}

const packsOf = (framework: Framework): [string, Pack][] =>
  Object.entries(PACKS).filter(([, { side = framework }]) => side === framework)

export function librariesOf(framework: Framework): string[] {
  const packed = packsOf(framework).flatMap(([, pack]) => pack.libraries)
  return [...CORE_LIBRARIES[framework], ...packed.filter((name) => !name.startsWith('tandem:'))]
}

export const runtimeOf = (program: Program): string => program.trimmed?.runtime ?? program.framework

/** The packs to load for a program, each after those that it needs. */
export function packsUsedBy(program: Program): string[] {
  if (program.trimmed) return program.trimmed.packs
  const used = packsOf(program.framework)
    .filter(([, { libraries }]) => libraries.some((library) => hasImport(program, library)))
    .flatMap(([name, { needs = [] }]) => [...needs, name])
  return [...new Set(used)]
}

/** VeeValidate's adapter works with Zod 3 only, so npm installs that beside it. */
export const needsZod3 = (files: Files): boolean =>
  Object.values(files).some((source) => /from\s*['"]@vee-validate\/zod/.test(source))

/** `@scope/name`, for `@scope/name/sub/path`. */
export const packageOf = (library: string): string => /^(@[^/]+\/)?[^/]*/.exec(library)![0]
