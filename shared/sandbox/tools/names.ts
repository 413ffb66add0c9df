import type { Framework } from '../../helpers/framework.ts'
import type { CompileOptions, Files } from '../program.ts'

/** What is downloaded only for edited code, and what the reader is told it is. */
export const TOOLS = {
  'translator-worker': 'the translator',
  'bundler-worker': 'the compiler',
  esbuild: 'the compiler',
  sfc: 'the compiler',
  sass: 'Sass',
  'react-compiler': 'React Compiler',
  'types-worker': 'TypeScript',
  'format-worker': 'Prettier',
  'hints-worker': 'the hints',
  'files-worker': 'the file tools',
} as const

export type Tool = keyof typeof TOOLS
/** A tool that the bundler's worker takes in when some code needs it. */
export type Extension = Extract<Tool, 'sfc' | 'sass' | 'react-compiler'>

export const isTool = (name: string): name is Tool => Object.hasOwn(TOOLS, name)

/** What a message tells the reader to do after a failure. Restart brings back all that a run uses. */
export const wayToRetry = (name: string): string =>
  /^(types|format|files|translator)-/.test(name) ? 'try again' : 'press Restart'

export const asksForCompiler = (source: string): boolean => /(['"])use memo\1/.test(source)

/** Told from the text alone, so that every download can start at once. */
export function extensionsFor(
  framework: Framework,
  files: Files,
  { usesCompiler }: CompileOptions,
): Extension[] {
  const sources = Object.values(files)
  const needs: Record<Extension, boolean> = {
    sfc: framework === 'vue',
    sass:
      Object.keys(files).some((name) => /\.s[ac]ss$/i.test(name)) ||
      sources.some((source) => /\blang\s*=\s*["']?s[ac]ss/.test(source)),
    'react-compiler': framework === 'react' && (usesCompiler || sources.some(asksForCompiler)),
  }
  return (Object.keys(needs) as Extension[]).filter((name) => needs[name])
}
