import type { PerFramework } from '../framework.ts'
import type { Program } from './program.ts'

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

/** Each in a pack of its own, which is fetched only for code that imports it. */
export const EXTRA_LIBRARIES: PerFramework<string[]> = {
  vue: ['vue-router', 'vue/server-renderer', 'redux'],
  react: ['react-router', 'react-dom/server'],
}

export function extrasUsedBy({ framework, modules }: Program): string[] {
  const imports = Object.values(modules).flatMap((module) => Object.values(module.imports))
  return EXTRA_LIBRARIES[framework].filter((name) => imports.some(({ target }) => target === name))
}
