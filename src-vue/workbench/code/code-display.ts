import { css } from '@codemirror/lang-css'
import { javascript } from '@codemirror/lang-javascript'
import { vue } from '@codemirror/lang-vue'
import { html } from '@codemirror/lang-html'
import { syntaxHighlighting } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import {
  Decoration,
  EditorView,
  highlightSpecialChars,
  lineNumbers,
  MatchDecorator,
  ViewPlugin,
} from '@codemirror/view'
import { extensionOf, isScript } from '../../../shared/sandbox/file-names'
import './code.css'
import { editorTheme } from './editor-theme'
import { highlighter } from './highlight'

function languageOf(file: string): Extension {
  const extension = extensionOf(file)
  if (extension === '.vue') return vue()
  if (['.html', '.svg'].includes(extension)) return html()
  if (['.css', '.scss'].includes(extension)) return css()
  if (!isScript(file) && extension !== '.json') return []
  return javascript({ typescript: extension.includes('ts'), jsx: !extension.endsWith('ts') })
}

/** Tells the theme how deep each line begins, so that it can hang what wraps. */
const indents = new MatchDecorator({
  regexp: /^\s+/g,
  decorate(add, from, to) {
    add(from, from, Decoration.line({ attributes: { style: `--indent: ${to - from}` } }))
  },
})

const hangingIndent = ViewPlugin.define(
  (view) => ({
    lines: indents.createDeco(view),
    update({ docChanged, viewportChanged }) {
      if (docChanged || viewportChanged) this.lines = indents.createDeco(view)
    },
  }),
  { decorations: ({ lines }) => lines },
)

/** Has CodeMirror show a file as CodeView does. */
export function codeDisplay(file: string, label: string): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    syntaxHighlighting(highlighter),
    languageOf(file),
    hangingIndent,
    editorTheme,
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  ]
}
