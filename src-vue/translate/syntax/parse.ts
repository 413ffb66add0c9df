import { parse, parseExpression, type ParserOptions } from '@babel/parser'
import * as t from '@babel/types'
import { syntaxOf } from '../../../shared/helpers/syntax'
import { mark } from './variable'
import { forEachChild, walk } from './walk'

/** A file that cannot be read, with the line to blame. */
export class SourceError extends Error {
  line: number
  constructor(message: string, line: number) {
    super(message)
    this.line = line
  }
}

function guarded<T>(read: (options: ParserOptions) => T, line: number, hasJsx: boolean): T {
  try {
    return read({
      ...syntaxOf(hasJsx ? 'tsx' : 'ts'),
      startLine: line,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
    })
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } }
    throw new SourceError(message.replace(/\.? \(\d+:\d+\)$/, ''), loc?.line ?? line)
  }
}

/** Babel hangs a comment on both its neighbours. Each gets one owner here, so it moves with it. */
function settleLayout(parent: t.Node): void {
  let previous: t.Node | undefined
  forEachChild(parent, (node) => {
    if (previous?.trailingComments && node.leadingComments) {
      const { line } = previous.loc!.end
      const isAside = (comment: t.Comment) =>
        t.isStatement(previous) || t.isProperty(previous) || t.isTSTypeElement(previous)
          ? comment.loc!.start.line === line && node.loc!.start.line > line
          : false
      previous.leadingComments = [
        ...(previous.leadingComments ?? []),
        ...node.leadingComments.filter(isAside),
      ]
      previous.trailingComments = null
      node.leadingComments = node.leadingComments.filter((comment) => !isAside(comment))
    }
    if (previous && t.isStatement(node) && t.isStatement(previous)) {
      const start = (node.leadingComments?.[0] ?? node).loc!.start.line
      if (start > previous.loc!.end.line + 1) mark(node, 'blankBefore')
    }
    previous = node
  })
  const last = previous as t.Node | undefined
  if (t.isStatement(last) && last.trailingComments?.[0]?.loc?.start.line === last.loc!.end.line) {
    last.leadingComments = [...(last.leadingComments ?? []), last.trailingComments.shift()!]
  }
}

export function parseProgram(text: string, line = 1, hasJsx = false): t.Program {
  const { program } = guarded((options) => parse(text, options), line, hasJsx)
  walk(program, settleLayout)
  return program
}

export const parseValue = (text: string, line: number): t.Expression =>
  guarded(
    (options) =>
      parseExpression(text, { ...options, sourceType: 'script', allowAwaitOutsideFunction: true }),
    line,
    false,
  )

export const locationAt = (line: number): t.SourceLocation => {
  const position = { line, column: 0, index: 0 }
  return { start: position, end: position, filename: '', identifierName: undefined }
}

/** A file that is past one of the translator's limits. */
export class LimitError extends SourceError {}
