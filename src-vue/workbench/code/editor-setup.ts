import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
} from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands'
import { bracketMatching, indentOnInput } from '@codemirror/language'
import { nextDiagnostic } from '@codemirror/lint'
import { search, searchKeymap } from '@codemirror/search'
import { EditorState, Prec, type Extension } from '@codemirror/state'
import { drawSelection, EditorView, keymap, rectangularSelection } from '@codemirror/view'
import { codeDisplay } from './code-display'

const TAB_LEAVES_FOR_MS = 10_000

/** CodeMirror does this itself only if Escape had nothing to close. Typing ends it early. */
const escapeThenTab = EditorView.domEventObservers({
  keydown({ key }, view) {
    if (key === 'Escape') view.setTabFocusMode(TAB_LEAVES_FOR_MS)
  },
})

/** Text that arrives in one piece, as from dictation, is pasted: nothing closes or indents it. */
const insertWhole = EditorView.domEventHandlers({
  beforeinput({ inputType, data, isComposing }, view) {
    if (inputType !== 'insertText' || isComposing || !data || data.length < 2) return false
    view.dispatch(view.state.replaceSelection(data), {
      userEvent: 'input.paste',
      scrollIntoView: true,
    })
    return true
  },
})

/** Also before a closing tag and at the end of an attribute, where CodeMirror would not close them. */
const closedPairs = Prec.high(
  EditorState.languageData.of(() => [
    { closeBrackets: { brackets: [...'([{\'"`'], before: ')]}:;,><"' } },
  ]),
)

export function editorSetup(file: string, label: string): Extension {
  return [
    codeDisplay(file, label),
    history(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    closedPairs,
    autocompletion({ icons: false }),
    search({ top: true }),
    EditorState.allowMultipleSelections.of(true),
    drawSelection(),
    rectangularSelection(),
    escapeThenTab,
    insertWhole,
    keymap.of([
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
      ...searchKeymap,
      { key: 'F8', run: nextDiagnostic },
      { key: 'Tab', run: acceptCompletion },
      indentWithTab,
    ]),
  ]
}
