import type { Files, Program } from '../program.ts'

const VARIABLE = /^(?:export +)?(VITE_\w+) *= *(?:"([^"]*)"|'([^']*)'|([^#\r\n]*))/gm

/** `import.meta.env`, as Vite's dev server gives it. */
export function envOf(files: Files): Program['env'] {
  const own = [...(files['.env'] ?? '').matchAll(VARIABLE)].map(
    ([, name, double, single, bare]) => [name!, double ?? single ?? bare!.trim()] as const,
  )
  return {
    MODE: 'development',
    DEV: true,
    PROD: false,
    SSR: false,
    BASE_URL: '/',
    ...Object.fromEntries(own),
  }
}
