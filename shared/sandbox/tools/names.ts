import type { Framework } from '../../helpers/framework.ts'
import type { CompileOptions, Files } from '../program.ts'

/** What is downloaded only for edited code, and what the reader is told it is. */
export const TOOLS = {
  'translator-worker': 'the translator',
  'bundler-worker': 'the compiler',
  esbuild: 'the compiler',
  sfc: 'the compiler',
  sass: 'Sass',
  less: 'Less',
  'react-compiler': 'React Compiler',
  'types-worker': 'TypeScript',
  'format-worker': 'Prettier',
  'hints-worker': 'the hints',
  'files-worker': 'the file tools',
} as const

export type Tool = keyof typeof TOOLS
/** A tool that the bundler's worker takes in when some code needs it. */
export type Extension = Extract<Tool, 'sfc' | 'sass' | 'less' | 'react-compiler'>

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
  const hasStylesIn = (language: string): boolean =>
    Object.keys(files).some((name) => new RegExp(`\\.${language}$`, 'i').test(name)) ||
    sources.some((source) => new RegExp(`\\blang\\s*=\\s*["']?${language}`).test(source))
  const needs: Record<Extension, boolean> = {
    sfc: framework === 'vue',
    sass: hasStylesIn('s[ac]ss'),
    less: hasStylesIn('less'),
    'react-compiler': framework === 'react' && (usesCompiler || sources.some(asksForCompiler)),
  }
  return (Object.keys(needs) as Extension[]).filter((name) => needs[name])
}
