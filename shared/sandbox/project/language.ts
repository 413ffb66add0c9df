import type { Files } from '../program.ts'

/** Settings and declarations are often TypeScript in a project whose code is not. */
export function languageOf(files: Files): 'ts' | 'js' {
  const isTyped = ([path, text]: [string, string]): boolean =>
    path.endsWith('.vue')
      ? /<script\b[^>]*\slang\s*=\s*["']?ts/.test(text)
      : /(?<!\.d|\.config)\.m?tsx?$/.test(path)
  return Object.entries(files).some(isTyped) ? 'ts' : 'js'
}
