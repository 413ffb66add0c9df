import type { Files, Program } from '../program.ts'

const VARIABLE =
  /^(?:export +)?((?:VITE|VUE_APP|REACT_APP)_\w+) *= *(?:"([^"]*)"|'([^']*)'|([^#\r\n]*))/gm

/** `import.meta.env`, as Vite's dev server gives it. It serves as webpack's `process.env` too. */
export function envOf(files: Files): Program['env'] {
  const text = [files['.env'], files['.env.development']].join('\n')
  const own = [...text.matchAll(VARIABLE)].map(
    ([, name, double, single, bare]) => [name!, double ?? single ?? bare!.trim()] as const,
  )
  return {
    NODE_ENV: 'development',
    MODE: 'development',
    DEV: true,
    PROD: false,
    SSR: false,
    BASE_URL: '/',
    ...Object.fromEntries(own),
  }
}
