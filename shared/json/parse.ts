// `JSON.parse` is fast, but words its errors differently in each browser and keeps quiet about
// repeated keys. jsonc-parser fills both gaps, and forgives comments and trailing commas.
import { parse, printParseErrorCode, visit, type JSONVisitor } from 'jsonc-parser'
import { shorten } from '../helpers/text.ts'

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  CommaExpected: 'a comma is missing',
  ColonExpected: 'a colon is missing',
  ValueExpected: 'a value is missing, or there is a comma too many',
  PropertyNameExpected: 'a name in double quotes is missing, or there is a comma too many',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more text after the end of the data',
  UnexpectedEndOfString: 'a closing quote is missing',
  UnexpectedEndOfComment: 'a comment is not closed',
  InvalidEscapeCharacter: 'a backslash must be written as \\\\',
  InvalidCharacter: 'a tab or other control character must be escaped',
}

const LENIENT = { allowTrailingComma: true }
const FENCE = /^[ \t]*(`{3,}|~{3,})[ \t]*[\w-]*[ \t]*$/

/** The inside of a Markdown code block, as copied from a chat, with each line where it was. */
function unfenced(text: string): string {
  if (!/```|~~~/.test(text)) return text
  const lines = text.split(/\r\n?|\n/)
  const [start, end = lines.length, another] = lines.flatMap((line, i) =>
    FENCE.test(line) ? i : [],
  )
  if (start === undefined) return text
  if (another !== undefined)
    throw new Error(`It has a second code block, at line ${another + 1}. Keep one of them.`)
  const outside = [...lines.slice(0, start), ...lines.slice(end + 1)]
  if (outside.some((line) => /^\s*(\{|\[\s*(\{|$))/.test(line)))
    throw new Error('It has data both inside and outside a code block. Keep one of them.')
  return lines.map((line, i) => (i > start && i < end ? line : '')).join('\n')
}

function walk(text: string, visitor: JSONVisitor): void {
  try {
    visit(text, visitor, LENIENT)
  } catch (error) {
    const isStackOverflow = error instanceof Error && /^(Range|Internal)Error$/.test(error.name)
    throw isStackOverflow ? new Error('Its data is nested too deeply.') : error
  }
}

/** Throws an error that names the cause, the line and the column. */
export function parseJson(source: string): unknown {
  const text = unfenced(source)
  if (text.trim() === '') throw new Error('It is empty.')
  try {
    return JSON.parse(text)
  } catch {
    walk(text, {
      onError(code, offset, length, line, column) {
        const found = shorten(text.slice(offset, offset + length), 20)
        const cause =
          length === 0
            ? 'the text ends too early'
            : (CAUSES[printParseErrorCode(code)] ?? `“${found}” was not expected`)
        throw new Error(`It is not valid JSON at line ${line + 1}, column ${column + 1}: ${cause}.`)
      },
    })
    return parse(text, [], LENIENT)
  }
}

/** Refuses valid JSON in which an object has one key twice, as only the last would count. */
export function rejectRepeatedKeys(text: string): void {
  const open: Set<string>[] = []
  walk(unfenced(text), {
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key, _offset, _length, line) {
      const keys = open.at(-1)!
      if (keys.has(key)) {
        throw new Error(`“${shorten(key, 40)}” appears twice in one object, on line ${line + 1}.`)
      }
      keys.add(key)
    },
  })
}
