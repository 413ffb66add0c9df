export const TOKEN_KINDS = [
  'comment',
  'keyword',
  'string',
  'number',
  'function',
  'tag',
  'attribute',
  'type',
] as const
export type TokenKind = (typeof TOKEN_KINDS)[number]

/** Highlighted code is data, not HTML, so it is always shown as text. */
export type Token = string | [text: string, kind: TokenKind]
export type Lines = Token[][]

const textOfLine = (line: Token[]): string =>
  line.map((token) => (typeof token === 'string' ? token : token[0])).join('')

export function textOf(lines: Lines): string {
  return `${lines.map(textOfLine).join('\n')}\n`
}

/** The numbers of the lines that pass a test, counted from 1. */
export function findLines(lines: Lines, matches: (text: string) => boolean): number[] {
  return lines.flatMap((line, index) => (matches(textOfLine(line)) ? index + 1 : []))
}
