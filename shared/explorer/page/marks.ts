// How a page is drawn: the colour and weight of its text, and where each thing is.
import { squeeze } from '../../mirror/accessible'
import { MAX_SIGHT_TEXT, MAX_SIGHTS } from '../../mirror/limits'
import type { Reading } from '../../mirror/screen'
import type { Mark, Paint } from '../view'

type Rgba = [number, number, number, number]

const WHITE: Rgba = [255, 255, 255, 1]
const parsed = new Map<string, Rgba>()
let canvas: OffscreenCanvasRenderingContext2D | undefined

/** A computed colour may be in any colour space, so the browser is asked to draw it. */
function draw(colour: string): Rgba {
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!
  canvas.clearRect(0, 0, 1, 1)
  canvas.fillStyle = colour
  canvas.fillRect(0, 0, 1, 1)
  const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data
  return [red!, green!, blue!, alpha! / 255]
}

function over(colour: string, opacity: number, behind: Rgba): Rgba {
  if (!parsed.has(colour)) parsed.set(colour, draw(colour))
  const front = parsed.get(colour)!
  const share = front[3] * opacity
  const mix = (index: number): number => front[index]! * share + behind[index]! * (1 - share)
  return [mix(0), mix(1), mix(2), 1]
}

const toHex = ([red, green, blue]: Rgba): string =>
  `#${[red, green, blue].map((part) => Math.round(part).toString(16).padStart(2, '0')).join('')}`

/** What an element takes from those around it, which its computed style does not say. */
interface Backdrop {
  background: Rgba
  opacity: number
  lines: string[]
}

function createPainter(): (element: Element) => Paint {
  const backdrops = new Map<Element, Backdrop>()

  function backdropOf(element: Element | null): Backdrop {
    if (!element) return { background: WHITE, opacity: 1, lines: [] }
    if (!backdrops.has(element)) {
      const outer = backdropOf(element.parentElement)
      const style = getComputedStyle(element)
      const opacity = outer.opacity * Number(style.opacity)
      // A line is not carried into a box that stands apart from the text around it.
      const isApart = /absolute|fixed|left|right|inline-/.test(
        style.position + style.float + style.display,
      )
      backdrops.set(element, {
        background: over(style.backgroundColor, opacity, outer.background),
        opacity,
        lines: [...(isApart ? [] : outer.lines), ...style.textDecorationLine.split(' ')],
      })
    }
    return backdrops.get(element)!
  }

  return (element) => {
    const { background, opacity, lines } = backdropOf(element)
    const style = getComputedStyle(element)
    const border = toHex(over(style.borderBottomColor, opacity, background))
    const hasBorder = style.borderBottomStyle !== 'none' && border !== toHex(background)
    return {
      colour: toHex(over(style.color, opacity, background)),
      background: toHex(background),
      border: hasBorder ? border : 'none',
      weight: Number(style.fontWeight),
      size: parseFloat(style.fontSize),
      isItalic: style.fontStyle !== 'normal',
      line: ['underline', 'line-through'].filter((line) => lines.includes(line)).join(' '),
    }
  }
}

function placeOf(rect: DOMRect | undefined, holder: Element): Pick<Mark, 'box' | 'room'> {
  const { left = 0, top = 0, width = 0, height = 0 } = rect ?? {}
  const box = [left + scrollX, top + scrollY, width, height].map(Math.round) as Mark['box']
  while (holder.clientWidth <= width && holder.parentElement) holder = holder.parentElement
  return { box, room: Math.round(holder.getBoundingClientRect().right - left - width) }
}

export function readMarks(pieces: Reading['pieces']): Mark[] {
  const paintOf = createPainter()
  const range = new Range()

  return pieces.slice(0, MAX_SIGHTS).flatMap(({ node, at }): Mark[] => {
    const holder = node.parentElement!
    if (node instanceof Element) {
      const isBroken =
        node instanceof HTMLImageElement && node.complete && !!node.currentSrc && !node.naturalWidth
      const paint = node.matches('input, select, textarea') ? paintOf(node) : undefined
      return [{ text: '', at, ...placeOf(node.getBoundingClientRect(), holder), paint, isBroken }]
    }
    // JSX makes a node of each expression, where a template makes one of the whole text.
    if (node.previousSibling instanceof Text && node.previousSibling.data.trim()) return []
    let [last, text] = [node, node.data]
    while (last.data.trim() && last.nextSibling instanceof Text)
      text += (last = last.nextSibling).data
    range.setStart(node, node.data.search(/\S/))
    range.setEndAfter(last)
    text = squeeze(text).slice(0, MAX_SIGHT_TEXT)
    return [{ text, at, ...placeOf(range.getClientRects()[0], holder), paint: paintOf(holder) }]
  })
}
