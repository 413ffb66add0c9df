// Completion and hover, from TypeScript's worker.
import {
  autocompletion,
  insertCompletionText,
  pickedCompletion,
  type Completion,
  type CompletionSource,
} from '@codemirror/autocomplete'
import type { Extension } from '@codemirror/state'
import { hoverTooltip, type EditorView } from '@codemirror/view'
import type { Suggestion } from '../../../shared/sandbox/typescript/answers'
import { renderDescription } from './description'
import { signatureHelp } from './signature-help'
import type { Ask } from './type-check'

/** The name is written at once, and its import follows, so that typing does not wait. */
async function addImport(view: EditorView, ask: Ask, suggestion: Suggestion): Promise<void> {
  const { doc, selection } = view.state
  const edits = await ask('importEdits', doc.toString(), selection.main.head, suggestion)
  if (!edits) return
  const end = Math.max(0, ...edits.map(({ to }) => to))
  // What is typed meanwhile comes after the imports, unless the cursor has gone there too.
  if (view.state.sliceDoc(0, end + 1) !== doc.sliceString(0, end + 1)) return
  view.dispatch({ changes: edits })
}

function toCompletion(ask: Ask, suggestion: Suggestion): Completion {
  const { name, text = name, span, rank, module } = suggestion
  return {
    label: name,
    detail: module,
    boost: -rank,
    apply(view, completion, from, to) {
      view.dispatch({
        ...insertCompletionText(view.state, text, span?.from ?? from, to),
        annotations: pickedCompletion.of(completion),
      })
      if (module) void addImport(view, ask, suggestion)
    },
  }
}

function completions(ask: Ask): CompletionSource {
  return async (context) => {
    const word = context.matchBefore(/[\w$]*/)!
    const isWanted =
      context.explicit || context.matchBefore(/(?<![\w$])[a-z_$][\w$]*|(?<!\.|\b\d+)\./i)
    if (!isWanted) return null
    const found = await ask('suggestions', context.state.doc.toString(), context.pos)
    if (!found?.length) return null
    // In a string, such as the path of an import, a suggestion replaces more than a word.
    const from = found.every(({ span, text }) => span && !text) ? found[0]!.span!.from : word.from
    return {
      from,
      options: found.map((suggestion) => toCompletion(ask, suggestion)),
      validFor: /^[\w$]*$/,
    }
  }
}

export function typeHelp(ask: Ask): Extension {
  return [
    autocompletion({ override: [completions(ask)] }),
    signatureHelp(ask),
    hoverTooltip(
      async ({ state }, position, side) => {
        const found = await ask(
          'describe',
          state.doc.toString(),
          side < 0 ? position - 1 : position,
        )
        if (!found) return null
        return { pos: found.from, end: found.to, create: () => ({ dom: renderDescription(found) }) }
      },
      { hideOnChange: true },
    ),
  ]
}
