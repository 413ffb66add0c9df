import { forEachDiagnostic, setDiagnostics, type Diagnostic } from '@codemirror/lint'
import type { EditorState, TransactionSpec } from '@codemirror/state'
import type { TypeProblem } from '../../../shared/sandbox/typescript/answers'

/** An error or a hint that knows only its line. */
export interface LineProblem extends Pick<Diagnostic, 'message' | 'severity'> {
  line?: number
}

export interface TypeCheck {
  /** The text that was checked. */
  text: string
  problems: TypeProblem[]
}

const SOURCE = 'TypeScript'

function onLines({ doc }: EditorState, problems: LineProblem[]): Diagnostic[] {
  return problems.flatMap(({ line, message, severity }) => {
    if (!line || line < 1 || line > doc.lines) return []
    const { to, text } = doc.line(Math.floor(line))
    return { from: to - text.trimStart().length, to, message, severity }
  })
}

function ofTypes(state: EditorState, check?: TypeCheck): Diagnostic[] {
  if (!check) return []
  if (check.text === state.doc.toString()) {
    return check.problems.map(({ from, to, message, meaning }) => ({
      from,
      to,
      severity: 'error',
      source: SOURCE,
      message: meaning ? `${meaning.replaceAll('`', '')}\n${message}` : message,
    }))
  }
  // The text has changed since, and only the underlines on show have moved with it.
  const shown: Diagnostic[] = []
  forEachDiagnostic(state, (diagnostic, from, to) => {
    if (diagnostic.source === SOURCE) shown.push({ ...diagnostic, from, to })
  })
  return shown
}

export function underline(
  state: EditorState,
  problems: LineProblem[],
  check?: TypeCheck,
): TransactionSpec {
  return setDiagnostics(state, [...onLines(state, problems), ...ofTypes(state, check)])
}
