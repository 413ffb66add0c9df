import { parse } from '@babel/parser'
import type { File } from '@babel/types'
import { syntaxOf } from '../../helpers/syntax'

const MAX_REPAIRS = 30
const VUE_ATTRIBUTE = /(?<=\s)(?:[@:#]|v-)[\w:.-]+/g
const MUSTACHE = /(?<!=\s*)\{\{(?:(?!\}\}).){1,200}\}\}/gs

/** Vue syntax at the place of an error, as JSX of the same length and lines. */
function repair(source: string, position: number): string {
  const isHere = (text: string, start: number): boolean =>
    start <= position && position <= start + text.length
  const repaired = source.replace(VUE_ATTRIBUTE, (name, start: number) =>
    isHere(name, start) ? name.replace(/[@:#.]/g, '_') : name,
  )
  if (repaired !== source) return repaired
  return source.replace(MUSTACHE, (text, start: number) =>
    isHere(text, start) ? `{{${text.slice(2, -2).replace(/./g, ' ')}}}` : text,
  )
}

/** The syntax tree and its text, even of code that only Vue's syntax keeps from parsing. Positions stay true. */
export function parseLeniently(source: string): { ast: File; text: string } | undefined {
  let text = source
  for (let repairs = 0; repairs < MAX_REPAIRS; repairs++) {
    try {
      const ast = parse(text, {
        ...syntaxOf('tsx'),
        attachComment: false,
      })
      return { ast, text }
    } catch (error) {
      const repaired = repair(text, (error as { pos?: number }).pos ?? -1)
      if (repaired === text) break
      text = repaired
    }
  }
  return undefined
}
