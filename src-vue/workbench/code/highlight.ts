// Highlighting for code that exists only in the browser. Shipped code is highlighted by the build.
import { highlightCode, tagHighlighter, tags } from '@lezer/highlight'
import { parser } from '@lezer/javascript'
import type { Lines, TokenKind } from '../../../shared/code/tokens'

export const highlighter = tagHighlighter([
  { tag: tags.comment, class: 'token-comment' },
  { tag: tags.keyword, class: 'token-keyword' },
  { tag: [tags.string, tags.regexp], class: 'token-string' },
  { tag: [tags.number, tags.bool, tags.null], class: 'token-number' },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
    ],
    class: 'token-function',
  },
  { tag: tags.tagName, class: 'token-tag' },
  { tag: tags.attributeName, class: 'token-attribute' },
  { tag: [tags.typeName, tags.className], class: 'token-type' },
])

export function highlightScript(source: string): Lines {
  const code = source.trimEnd()
  const lines: Lines = [[]]
  highlightCode(
    code,
    parser.parse(code),
    highlighter,
    (text, name) =>
      lines.at(-1)!.push(name ? [text, name.replace('token-', '') as TokenKind] : text),
    () => lines.push([]),
  )
  return lines
}
