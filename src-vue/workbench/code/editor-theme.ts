import { EditorView } from '@codemirror/view'

const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(--${colour}) ${percent}%, transparent)`

const underline = (colour: string): Record<string, string> => ({
  padding: '0',
  backgroundImage: 'none',
  textDecoration: `underline wavy var(--${colour}) 1px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
})

const text = EditorView.theme({
  '&': { flex: 1, minHeight: 0 },
  '&.cm-focused': { outline: 'none' },
  // Over the gutter and the lines, which would hide an outline.
  '&.cm-focused::after': {
    content: '""',
    position: 'absolute',
    inset: 0,
    zIndex: 250,
    border: '1px solid var(--accent)',
    pointerEvents: 'none',
  },
  '.cm-scroller': { font: 'inherit', flex: 1 },
  '.cm-content': { padding: '8px 0' },
  '.cm-content.cm-lineWrapping': { whiteSpace: 'pre-wrap' },
  '.cm-line': {
    '--hang': 'calc((min(var(--indent, 0), 20) + 2) * 1ch)',
    padding: '0 2px 0 var(--hang)',
    textIndent: 'calc(-1 * var(--hang))',
  },
  // The gutter has the bar.
  '.cm-content .cm-line': { boxShadow: 'none' },
  '.cm-gutters': { border: 0, background: 'none', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: 'var(--gutter-width)', padding: '0 7px 0 0' },
  '.cm-gutterElement.linked': { color: 'var(--accent)', fontWeight: 700 },
  '.cm-cursor': { borderLeftColor: 'var(--text)' },
  '.cm-selectionBackground': { background: tint('muted', 16) },
  '&.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
    background: tint('accent', 22),
  },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--line)' },
  '.cm-lintRange-error': underline('danger'),
  '.cm-lintRange-warning': underline('warning'),
  '.cm-searchMatch': { background: tint('warning', 14) },
  '.cm-searchMatch-selected': { outline: '1px solid var(--warning)' },
})

const tooltips = EditorView.theme({
  '.cm-tooltip': {
    maxWidth: 'min(460px, 92vw)',
    border: '1px solid var(--line-strong)',
    borderRadius: '6px',
    background: 'var(--surface)',
    boxShadow: 'var(--shadow)',
    overflow: 'hidden auto',
  },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--line)' },
  '.cm-diagnostic, .description': {
    margin: 0,
    padding: '5px 9px',
    font: '12.5px/1.5 var(--sans)',
    overflowWrap: 'anywhere',
  },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--danger)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--warning)' },
  '.cm-diagnosticSource': { color: 'var(--muted)', opacity: 1 },
  '.description': { display: 'grid', gap: '3px' },
  '.description code': { fontSize: '12px', whiteSpace: 'pre-wrap' },
  '.description b': { color: 'var(--accent)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { font: 'inherit', maxHeight: '168px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '1px 9px', lineHeight: '19px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--tint)', color: 'inherit' },
  '.cm-completionMatchedText': { color: 'var(--accent)', fontWeight: 700, textDecoration: 'none' },
  '.cm-completionDetail': { marginLeft: '2ch', color: 'var(--muted)', fontStyle: 'normal' },
})

const searchPanel = EditorView.theme({
  '.cm-panels': {
    background: 'var(--sunken)',
    color: 'inherit',
    font: '12px var(--sans)',
    zIndex: 1,
  },
  '.cm-panels-top': { borderBottom: '1px solid var(--line)' },
  '.cm-textfield, .cm-button': {
    minHeight: '24px',
    padding: '0 7px',
    border: '1px solid var(--line-strong)',
    borderRadius: '6px',
    background: 'var(--surface)',
    fontSize: 'inherit',
  },
  '.cm-textfield': { width: '110px' },
  '.cm-button:active': { backgroundImage: 'none' },
  '.cm-panel.cm-search': { paddingRight: '28px' },
  '.cm-panel.cm-search label': {
    display: 'inline-flex',
    alignItems: 'center',
    minHeight: '24px',
    fontSize: 'inherit',
    verticalAlign: 'middle',
  },
  '.cm-panel.cm-search [name=close]': { width: '24px', fontSize: '16px' },
})

export const editorTheme = [text, tooltips, searchPanel]
