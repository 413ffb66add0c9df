import { reactive, shallowRef, toValue, type MaybeRefOrGetter } from 'vue'
import {
  linesIn,
  linksAt,
  type LineLink,
  type LineRef,
  type Place,
} from '../../../shared/code/line-links'
import { twinOf, type Framework, type PerFramework } from '../../../shared/helpers/framework'

export interface LineMarks {
  marked: number[]
  linked: number[]
  paired: number[]
}

/** Which file each side has open, and which of its lines stand out. */
export interface Marks {
  readonly open: Partial<PerFramework<string>>
  in(side: Framework, file: string): LineMarks
  /** Opens a file that the user chose, and its twin if it has one. */
  choose(side: Framework, file: string): void
  /** Marks the twin of a line, for as long as it is pointed at. */
  point(line?: LineRef): void
  /** Opens a file, and marks lines in it until others are. */
  show(side: Framework, place: Place): void
  clear(side: Framework): void
}

export function useMarks(
  links: MaybeRefOrGetter<LineLink[]> = [],
  twinFile?: (side: Framework, file: string) => string | undefined,
): Marks {
  const [first] = toValue(links)
  const open = reactive<Marks['open']>({ vue: first?.vue.file, react: first?.react.file })
  const shown = reactive<Partial<PerFramework<Place>>>({})
  const pointed = shallowRef<LineLink[]>([])

  return {
    open,
    in: (side, file) => ({
      marked: shown[side]?.file === file ? shown[side].lines : [],
      linked: linesIn(toValue(links), side, file),
      paired: linesIn(pointed.value, side, file),
    }),
    choose(side, file) {
      open[side] = file
      open[twinOf(side)] = twinFile?.(side, file) ?? open[twinOf(side)]
    },
    point(line) {
      pointed.value = line ? linksAt(toValue(links), line) : []
      if (!line || pointed.value.length === 0) return
      const other = twinOf(line.side)
      if (!pointed.value.some((link) => link[other].file === open[other]))
        open[other] = pointed.value[0]![other].file
    },
    show(side, place) {
      open[side] = place.file
      shown[side] = place
    },
    clear: (side) => void delete shown[side],
  }
}
