import type { Options } from 'prettier'
import * as babel from 'prettier/plugins/babel'
import * as estree from 'prettier/plugins/estree'
import * as html from 'prettier/plugins/html'
import * as postcss from 'prettier/plugins/postcss'
import { format, formatWithCursor } from 'prettier/standalone'

/** Babel reads TypeScript too, which saves the download of a second parser. */
const typescript = { parsers: { typescript: babel.parsers['babel-ts'] } }

const STYLE: Options = {
  plugins: [babel, estree, html, postcss, typescript],
  printWidth: 72,
  semi: false,
  singleQuote: true,
}

/** Lays a compiler's output out for reading. As it comes, it keeps to the source's lines. */
export function formatCompiled(code: string): Promise<string> {
  return format(code, { ...STYLE, parser: 'babel', objectWrap: 'collapse' })
}

export type Formatted = { text: string; cursor: number } | { problem: string }

/** A file in the lessons' style, and where its cursor has moved to. */
export async function formatFile(file: string, code: string, cursor: number): Promise<Formatted> {
  // Without this, Prettier passes in silence over a block of a component that it cannot parse.
  Object.assign(globalThis, { PRETTIER_DEBUG: true })
  try {
    const result = await formatWithCursor(code, { ...STYLE, filepath: file, cursorOffset: cursor })
    return { text: result.formatted, cursor: Math.max(result.cursorOffset, 0) }
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { start?: { line: number } } }
    const reason = message.split('\n')[0]!.replace(/\.?( \(\d+:\d+\))?$/, '')
    // In a component, lines are counted from the start of the block.
    const line = /\.(vue|html)$/.test(file) ? undefined : loc?.start?.line
    return { problem: `${reason}${line ? ` (line ${line})` : ''}.` }
  }
}
