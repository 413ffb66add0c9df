<script setup lang="ts">
import {
  h,
  onMounted,
  onUnmounted,
  ref,
  useTemplateRef,
  watch,
  type FunctionalComponent,
} from 'vue'
import { textOf, type Lines } from '../../../shared/code/tokens'
import './code.css'

const {
  lines,
  marked = [],
  linked = [],
  paired = [],
} = defineProps<{
  lines: Lines
  label: string
  /** The lines behind a row of the trace. */
  marked?: number[]
  /** The lines that have a twin on the other side. */
  linked?: number[]
  /** Those that are pointed at, here or there. */
  paired?: number[]
}>()
const emit = defineEmits<{ point: [line?: number] }>()

// A render function, because a template's own line breaks would show inside `pre`.
const CodeLines: FunctionalComponent = () =>
  h(
    'code',
    lines.map((line, index) => {
      const has = (list: number[]): boolean => list.includes(index + 1)
      const attributes = {
        class: ['line', { marked: has(marked), linked: has(linked), paired: has(paired) }],
        style: { '--indent': textOf([line]).search(/\S|$/) },
        onPointerenter: () => emit('point', index + 1),
      }
      return h('span', attributes, [
        ...line.map((token) =>
          typeof token === 'string' ? token : h('span', { class: `token-${token[1]}` }, token[0]),
        ),
        '\n',
      ])
    }),
  )

const box = useTemplateRef('box')
const isHovered = ref(false)
/** Where the last reveal left the box. Anywhere else, the reader has scrolled. */
let restingAt = 0

/** Scrolls only if it must, and then shows as many of the lines as fit. */
function reveal(selector: string): void {
  const found = [...(box.value?.querySelectorAll<HTMLElement>(selector) ?? [])]
  if (!box.value || !found[0]) return
  const { scrollTop, clientHeight } = box.value
  const top = found[0].offsetTop
  const bottom = found.at(-1)!.offsetTop + found.at(-1)!.offsetHeight
  if (top < scrollTop || bottom > scrollTop + clientHeight)
    box.value.scrollTop = top - Math.max(22, (clientHeight - (bottom - top)) / 2)
  restingAt = box.value.scrollTop
}

const revealFirst = (): void =>
  reveal(marked.length > 0 ? '.marked' : paired.length > 0 ? '.paired' : '.linked')

const POST = { flush: 'post' } as const
watch(
  [box, () => lines],
  () => {
    box.value?.scrollTo({ top: 0 })
    revealFirst()
  },
  POST,
)
// The box shrinks when the preview below it grows to fit.
const resizes = new ResizeObserver(() => box.value?.scrollTop === restingAt && revealFirst())
onMounted(() => resizes.observe(box.value!))
onUnmounted(() => resizes.disconnect())
watch(
  () => marked.join(),
  () => reveal('.marked'),
  POST,
)
// Never from under the pointer.
watch(
  () => paired.join(),
  () => isHovered.value || reveal('.paired'),
  POST,
)

let keyedLine = 0

function stepThroughLinks(event: KeyboardEvent): void {
  const sorted = linked.toSorted((a, b) => a - b).filter((line) => !paired.includes(line))
  const next =
    event.key === 'ArrowDown'
      ? sorted.find((line) => line > keyedLine)
      : sorted.findLast((line) => line < keyedLine)
  if (!next) return
  event.preventDefault()
  emit('point', (keyedLine = next))
}

function leave(): void {
  isHovered.value = false
  keyedLine = 0
  emit('point')
}
</script>

<template>
  <pre
    ref="box"
    class="code"
    role="group"
    tabindex="0"
    :aria-label="label"
    :aria-description="
      linked.length > 0 ? 'The arrow keys pick a line, and mark its twin.' : undefined
    "
    @pointerenter="isHovered = true"
    @pointerleave="$event.pointerType === 'mouse' ? leave() : (isHovered = false)"
    @blur="leave"
    @keydown.down="stepThroughLinks"
    @keydown.up="stepThroughLinks"
  ><CodeLines /></pre>
</template>

<style scoped>
pre {
  position: relative;
  overflow: auto;
  padding-block: 8px;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
  outline-offset: -2px;

  :deep(code) {
    display: block;
    counter-reset: line;
  }

  /* A long line wraps, and hangs a little deeper than it began. */
  :deep(.line) {
    --hang: calc((min(var(--indent), 20) + 2) * 1ch);

    position: relative;
    display: block;
    padding-inline: calc(var(--gutter-width) + var(--hang)) 2px;
    text-indent: calc(-1 * var(--hang));
    counter-increment: line;

    &::before {
      content: counter(line) / '';
      position: absolute;
      left: 0;
      width: var(--gutter-width);
      padding-right: 7px;
      color: color-mix(in srgb, var(--muted) 70%, transparent);
      text-align: right;
      text-indent: 0;
    }
  }

  :deep(.linked::before) {
    color: var(--accent);
    font-weight: 700;
  }
}
</style>
