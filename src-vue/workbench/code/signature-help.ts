import { syntaxTree } from '@codemirror/language'
import { StateEffect, StateField, type EditorState, type Extension } from '@codemirror/state'
import { EditorView, showTooltip, type Tooltip } from '@codemirror/view'
import { oneAtATime } from '../sandbox/one-at-a-time'
import { renderDescription } from './description'
import type { Ask } from './type-check'

const setSignature = StateEffect.define<Tooltip | null>()

/** Where the arguments around the cursor start. The body of a callback is not among them. */
function argumentsStart(state: EditorState): number | undefined {
  const { head } = state.selection.main
  for (let node = syntaxTree(state).resolveInner(head); node.parent; node = node.parent) {
    if (node.name === 'ArgList') return node.from
    if (node.name === 'Block' || node.name === 'JSXElement') break
  }
  return undefined
}

const signature = StateField.define<Tooltip | null>({
  create: () => null,
  update(shown, { effects, changes }) {
    const effect = effects.findLast((other) => other.is(setSignature))
    if (effect) return effect.value
    return shown && !changes.empty ? { ...shown, pos: changes.mapPos(shown.pos) } : shown
  },
  provide: (field) => showTooltip.from(field),
})

/** Opens when `(` or `,` is typed in a call, and follows the cursor until it leaves. */
export function signatureHelp(ask: Ask): Extension {
  /** The editor in which it is open. */
  let open: EditorView | undefined

  function close(view: EditorView): void {
    open = undefined
    if (view.state.field(signature, false)) view.dispatch({ effects: setSignature.of(null) })
  }

  const refresh = oneAtATime(async () => {
    const view = open
    if (!view) return
    const { doc, selection } = view.state
    const pos = argumentsStart(view.state)
    if (pos === undefined) return close(view)
    const found = await ask('signature', doc.toString(), selection.main.head)
    if (!open || view.state.doc !== doc) return
    if (!found) return close(view)
    const create = () => ({ dom: renderDescription(found) })
    view.dispatch({ effects: setSignature.of({ pos, above: true, create }) })
  })

  return [
    signature,
    EditorView.updateListener.of(({ view, state, transactions, selectionSet, docChanged }) => {
      const { head } = state.selection.main
      const isTyped = transactions.some((transaction) => transaction.isUserEvent('input.type'))
      if (isTyped && /[(,]/.test(state.sliceDoc(head - 1, head))) open = view
      if (open && (selectionSet || docChanged)) void refresh()
    }),
    EditorView.domEventObservers({
      keydown: ({ key }, view) => key === 'Escape' && close(view),
      // Not at once: the editor may be in the middle of an update.
      blur: (_, view) => queueMicrotask(() => close(view)),
    }),
  ]
}
