import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { css } from '@codemirror/lang-css'
import { javascript } from '@codemirror/lang-javascript'
import { vue } from '@codemirror/lang-vue'
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view'
import { highlighter } from './highlight'

const theme = EditorView.theme({
  '&': { flex: 1, minHeight: 0 },
  '&.cm-focused': { outline: '2px solid var(--accent)', outlineOffset: '-2px' },
  '.cm-scroller': { font: 'inherit', flex: 1 },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--text)' },
  '.cm-line': { padding: '0 12px 0 0' },
  '.cm-gutters': { border: 0, background: 'none', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '40px', padding: '0 14px 0 0' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--line)' },
  '.cm-tooltip': {
    border: '1px solid var(--line-strong)',
    background: 'var(--surface)',
    maxWidth: '48ch',
  },
})

function languageOf(file: string): Extension {
  if (file.endsWith('.vue')) return vue()
  return file.endsWith('.css') ? css() : javascript({ typescript: true, jsx: file.endsWith('x') })
}

/** Tab is left unbound, so it leaves the editor as it leaves any other field. */
export function editorSetup(file: string, label: string): Extension {
  return [
    lineNumbers(),
    history(),
    indentOnInput(),
    bracketMatching(),
    highlightSpecialChars(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    syntaxHighlighting(highlighter),
    languageOf(file),
    theme,
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  ]
}
