// What a person would see of a page, as data that can leave its frame.
import { CONTROLS, nameOf, roleOf, squeeze } from './accessible'
import { chosenIn, isField } from './fields'
import { MAX_SIGHT_TEXT, MAX_SIGHTS } from './limits'
import { isDisabled } from './state'

export interface Sight {
  /** `text` for a run of text, or else the role of a control or of a part such as a heading. */
  role: string
  text: string
  /** What a field holds. */
  value?: string
  /** Words such as "ticked" and "disabled". Only a control has them. */
  states?: string[]
}

export type Screen = Sight[]

const PARTS = /^(heading|list|listitem|table|row|alert|status|dialog|tabpanel|tooltip|menu)$/
const GAUGES = 'img, progress, meter'
const FLAGS = ['checked', 'pressed', 'selected', 'expanded', 'invalid', 'disabled']

function statesOf(element: Element): string[] {
  const states = FLAGS.filter((flag) => element.getAttribute(`aria-${flag}`) === 'true')
  if (element.matches('input:checked')) states.push('checked')
  if (element.matches('details[open] > summary')) states.push('expanded')
  if (isDisabled(element)) states.push('disabled')
  return [...new Set(states)].map((state) => (state === 'checked' ? 'ticked' : state)).sort()
}

function valueOf(element: Element): string | undefined {
  if (element instanceof HTMLSelectElement) return chosenIn(element).join(', ')
  if (element.matches('progress, meter')) return String((element as HTMLProgressElement).value)
  const isTyped = isField(element) && !/^(checkbox|radio|button|submit|reset)$/.test(element.type)
  return isTyped ? element.value.slice(0, MAX_SIGHT_TEXT) : undefined
}

export interface Reading {
  screen: Screen
  /** The element behind each sight. */
  elements: Element[]
  /** Each text node and control that shows, and the sight that it is part of. */
  pieces: { node: Text | Element; at: number }[]
}

/** `unseen` is a selector for parts to leave out. */
export function readScreen(root: Element, unseen = 'template'): Reading {
  const pieces: Reading['pieces'] = []
  const screen: Screen = []
  const elements: Element[] = []
  let run = ''
  let block = root

  function add(element: Element, sight: Sight): void {
    if (screen.length >= MAX_SIGHTS) return
    screen.push(sight)
    elements.push(element)
  }

  function endRun(): void {
    const text = squeeze(run).slice(0, MAX_SIGHT_TEXT)
    if (text) add(block, { role: 'text', text })
    run = ''
  }

  function visit(node: Node): void {
    if (node instanceof Text) {
      run += node.data
      if (node.data.trim()) pieces.push({ node, at: screen.length })
    }
    if (!(node instanceof Element) || node.matches(`script, style, noscript, ${unseen}`)) return
    const { display, visibility } = getComputedStyle(node)
    if (display === 'none' || visibility === 'hidden') return

    const role = roleOf(node)
    const isControl = node.matches(`${CONTROLS}, ${GAUGES}`)
    const isBlock = isControl || node.localName === 'br' || !/^(inline|contents|)$/.test(display)
    const outer = block
    if (isBlock) {
      endRun()
      block = node
    }
    if (isControl) pieces.push({ node, at: screen.length })
    if (isControl)
      add(node, {
        role: role === 'text' ? node.localName : role,
        text: nameOf(node),
        value: valueOf(node),
        states: statesOf(node),
      })
    else if (PARTS.test(role) && node.textContent?.trim()) add(node, { role, text: '' })

    const isFolded = node.matches('details:not([open])')
    if (!node.matches('select, textarea'))
      for (const child of node.childNodes)
        if (!isFolded || child.nodeName === 'SUMMARY') visit(child)
    if (isBlock) endRun()
    block = outer
  }

  root.childNodes.forEach(visit)
  endRun()
  return { screen, elements, pieces: pieces.filter(({ at }) => at < screen.length) }
}
