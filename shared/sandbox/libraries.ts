import type { Framework, PerFramework } from '../helpers/framework.ts'
import { hasImport, type Program } from './program.ts'

/** In a frame's runtime from the start. */
export const CORE_LIBRARIES = {
  vue: ['vue', 'pinia'],
  react: [
    'react',
    'react/jsx-runtime',
    'react-dom',
    'react-dom/client',
    'redux',
    'react-redux',
    '@reduxjs/toolkit',
    'clsx',
  ],
} as const satisfies PerFramework<string[]>

/**
 * The libraries in each pack, which is fetched only for code that imports one of them. Those that
 * share internals must share a pack.
 */
export const EXTRA_PACKS: PerFramework<Record<string, string[]>> = {
  vue: { 'vue-router': ['vue-router'], 'vue-server': ['vue/server-renderer'], redux: ['redux'] },
  react: {
    'react-router': ['react-router', 'react-router/dom'],
    'react-server': ['react-dom/server'],
  },
}

export function librariesOf(framework: Framework): string[] {
  return [...CORE_LIBRARIES[framework], ...Object.values(EXTRA_PACKS[framework]).flat()]
}

export function extrasUsedBy(program: Program): string[] {
  return Object.entries(EXTRA_PACKS[program.framework])
    .filter(([, libraries]) => libraries.some((library) => hasImport(program, library)))
    .map(([name]) => name)
}
