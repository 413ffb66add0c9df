import * as v from 'valibot'
import { computed, reactive, watch, type WritableComputedRef } from 'vue'

const KEY = 'tandem:v1:layout'

const size = (usual: number) =>
  v.fallback(v.pipe(v.number(), v.minValue(0), v.maxValue(4000)), usual)
const flag = v.fallback(v.boolean(), false)

const schema = v.object({
  /** Widths and heights are in pixels, and Vue's share of the two sides is a percentage. */
  guide: size(0),
  vueShare: size(50),
  preview: size(0),
  output: size(0),
  isGuideFolded: flag,
  isOutputFolded: flag,
})

function stored(): unknown {
  try {
    return { ...JSON.parse(localStorage.getItem(KEY) ?? '{}') }
  } catch {
    return {}
  }
}

/** The same in every workspace. A size of 0 is left to the window. */
export const layout = reactive(v.parse(schema, stored()))

watch(layout, () => {
  try {
    localStorage.setItem(KEY, JSON.stringify(layout))
  } catch {
    // The sizes then last until the page closes.
  }
})

const windowSize = reactive({ width: innerWidth, height: innerHeight })
addEventListener('resize', () =>
  Object.assign(windowSize, { width: innerWidth, height: innerHeight }),
)

/** What two panes need for 72 columns of code each, at its smallest. See `--code-size`. */
const CODE_WIDTH = 1018
const clamp = (least: number, value: number, most: number): number =>
  Math.round(Math.min(most, Math.max(least, value)))
const spareHeight = (): number => windowSize.height - 720

/** The size that the user chose, or else the one that suits the window. */
function sizeOf(
  part: 'guide' | 'preview' | 'output',
  usual: () => number,
): WritableComputedRef<number> {
  return computed({ get: () => layout[part] || usual(), set: (size) => (layout[part] = size) })
}

export const guideWidth = sizeOf('guide', () => clamp(262, windowSize.width - CODE_WIDTH, 330))
export const outputHeight = sizeOf('output', () => clamp(124, 124 + spareHeight() / 4, 224))
export const usePreviewHeight = (content: () => number): WritableComputedRef<number> =>
  sizeOf('preview', () => Math.max(content(), clamp(140, 140 + spareHeight() / 3, 320)))
