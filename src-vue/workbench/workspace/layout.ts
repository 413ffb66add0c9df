import * as v from 'valibot'
import { reactive, watch } from 'vue'

const KEY = 'tandem:v1:layout'

const size = (usual: number) =>
  v.fallback(v.pipe(v.number(), v.minValue(0), v.maxValue(4000)), usual)
const flag = v.fallback(v.boolean(), false)

const schema = v.object({
  /** Widths and heights are in pixels, and Vue's share of the two sides is a percentage. */
  guide: size(330),
  vueShare: size(50),
  preview: size(0),
  output: size(108),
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

/** The same in every workspace. A `preview` of 0 leaves its height to the window and its content. */
export const layout = reactive(v.parse(schema, stored()))

watch(layout, () => {
  try {
    localStorage.setItem(KEY, JSON.stringify(layout))
  } catch {
    // The sizes then last until the page closes.
  }
})
