import { transformSync } from '@babel/core'
import type { SourceLocation } from '@babel/types'
import reactCompiler, { type LoggerEvent, type PluginOptions } from 'babel-plugin-react-compiler'
import { syntaxOf, type Dialect } from '../../shared/helpers/syntax.ts'
import { sourceLines } from '../../shared/sandbox/compile/lines.ts'
import type { Memoize } from '../../shared/sandbox/compile/toolchain.ts'
import type { Skipped } from '../../shared/sandbox/program.ts'
import { explainSkip } from './skip-reasons.ts'

/** The name of the function that starts at a place, or of the variable that holds it. */
function nameAt(source: string, { start }: SourceLocation): string {
  const own = /^(?:async\s+)?function\s*\*?\s*([\w$]+)/.exec(source.slice(start.index))
  const holder = /(?:const|let|var)\s+([\w$]+)[^;\n]*\s*$/.exec(
    source.slice(Math.max(0, start.index - 200), start.index),
  )
  return own?.[1] ?? holder?.[1] ?? 'The default export'
}

/** Runs React Compiler on a file. Types and JSX stay, for the bundler to remove. */
export const memoize: Memoize = (path, source, isEverywhere) => {
  const skipped = new Map<number, Skipped>()

  function logEvent(_file: string | null, event: LoggerEvent): void {
    const why = explainSkip(event)
    const place = why && 'fnLoc' in event && event.fnLoc
    if (!place || skipped.has(place.start.index)) return
    const component = nameAt(source.code, place)
    skipped.set(place.start.index, {
      component,
      file: path,
      line: why.line ?? place.start.line,
      reason: why.reason,
    })
  }

  const options: PluginOptions = {
    compilationMode: isEverywhere ? 'infer' : 'annotation',
    panicThreshold: 'none',
    logger: { logEvent },
    // Both would reach for Node's modules.
    enableReanimatedCheck: false,
    environment: { enableResetCacheOnSourceFileChanges: false },
  }
  try {
    const { code, map } = transformSync(source.code, {
      filename: `/${path}`,
      cwd: '/',
      babelrc: false,
      configFile: false,
      browserslistConfigFile: false,
      sourceMaps: true,
      compact: false,
      parserOpts: syntaxOf(source.loader as Dialect),
      plugins: [[reactCompiler, options]],
    })!
    return {
      ...source,
      code: code!,
      lines: sourceLines(code!, map),
      skipped: [...skipped.values()],
    }
  } catch (error) {
    // The bundler reports a syntax error, in the same words as with the compiler off.
    if ((error as { code?: string }).code === 'BABEL_PARSE_ERROR') return source
    throw error
  }
}
