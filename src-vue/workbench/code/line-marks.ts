// The marks of CodeView, for the editor.
import {
  RangeSet,
  StateEffect,
  StateField,
  type EditorState,
  type Extension,
} from '@codemirror/state'
import { Decoration, EditorView, gutterLineClass, GutterMarker } from '@codemirror/view'

export type LineMarks = Record<'marked' | 'linked' | 'paired', number[]>

export const setLineMarks = StateEffect.define<LineMarks>()

class GutterClass extends GutterMarker {
  constructor(name: string) {
    super()
    this.elementClass = name
  }
}

const marks = StateField.define<LineMarks>({
  create: () => ({ marked: [], linked: [], paired: [] }),
  update: (current, { effects }) =>
    effects.findLast((effect) => effect.is(setLineMarks))?.value ?? current,
})

function startsOf({ doc }: EditorState, lines: number[]): number[] {
  return lines.filter((line) => line >= 1 && line <= doc.lines).map((line) => doc.line(line).from)
}

function classesIn(state: EditorState): { name: string; at: number }[] {
  return Object.entries(state.field(marks)).flatMap(([name, lines]) =>
    startsOf(state, lines).map((at) => ({ name, at })),
  )
}

export const lineMarks: Extension = [
  marks,
  EditorView.decorations.compute([marks, 'doc'], (state) =>
    Decoration.set(
      classesIn(state).map(({ name, at }) => Decoration.line({ class: name }).range(at)),
      true,
    ),
  ),
  gutterLineClass.compute([marks, 'doc'], (state) =>
    RangeSet.of(
      classesIn(state).map(({ name, at }) => new GutterClass(name).range(at)),
      true,
    ),
  ),
]

/** Scrolls only if it must, and then shows as many of the lines as fit. */
export function reveal(view: EditorView, lines: number[]): void {
  const starts = startsOf(view.state, lines)
  if (starts.length === 0) return
  view.requestMeasure({
    read() {
      const { scrollTop, clientHeight } = view.scrollDOM
      const top = view.lineBlockAt(Math.min(...starts)).top + view.documentPadding.top
      const bottom = view.lineBlockAt(Math.max(...starts)).bottom + view.documentPadding.top
      if (top >= scrollTop && bottom <= scrollTop + clientHeight) return undefined
      return top - Math.max(22, (clientHeight - (bottom - top)) / 2)
    },
    write: (top) => top === undefined || view.scrollDOM.scrollTo({ top }),
  })
}

/** Reports the line under the pointer, or the one that the cursor has moved to. */
export function pointing(onPoint: (line?: number) => void): Extension {
  let last: number | undefined
  function point(line?: number): void {
    if (line !== last) onPoint((last = line))
  }

  return [
    EditorView.domEventObservers({
      pointermove({ clientY }, view) {
        const height = clientY - view.documentTop
        const { from, bottom } = view.lineBlockAtHeight(height)
        point(height > bottom ? undefined : view.state.doc.lineAt(from).number)
      },
      pointerleave: ({ pointerType }) => pointerType === 'mouse' && point(),
      blur: () => point(),
    }),
    EditorView.updateListener.of(({ selectionSet, state, view }) => {
      if (selectionSet && view.hasFocus) point(state.doc.lineAt(state.selection.main.head).number)
    }),
  ]
}
