import { isolateHistory } from '@codemirror/commands'
import type { EditorView } from '@codemirror/view'
import { callPrettier } from './prettier'

/** Formats the editor's text as one step of undo, or throws the reason why not. */
export async function formatIn(view: EditorView, file: string): Promise<void> {
  const { doc, selection } = view.state
  const result = await callPrettier('formatFile', file, doc.toString(), selection.main.head)
  // What was typed meanwhile matters more than its layout.
  if (view.state.doc !== doc) return
  if ('problem' in result) throw new Error(`Not formatted: ${result.problem}`)
  if (result.text === doc.toString()) return
  view.dispatch({
    changes: { from: 0, to: doc.length, insert: result.text },
    selection: { anchor: result.cursor },
    annotations: isolateHistory.of('full'),
    scrollIntoView: true,
  })
}
