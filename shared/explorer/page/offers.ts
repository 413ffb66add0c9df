// What can be done to a page just now.
import { isTextField } from '../../browser/keyboard'
import { CONTROLS, nameOf, roleOf, squeeze } from '../../mirror/accessible'
import { isField, type Field } from '../../mirror/fields'
import type { Act } from '../../mirror/gesture'
import { isVisible } from '../../mirror/state'
import type { Offer } from '../play'
import { hears, isDelegated, isHeard } from './listeners'
import { createReach } from './reach'
import { createSlots } from './slots'
import { BY_TYPE, fittingTexts, textsFor } from './texts'

const KEYS = ['Enter', 'Escape', 'ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', ' ', 'a']
const BUTTONS = 'button, [type="submit"], [role="button"]'
const GIVING_UP = /^(cancel|close|back|discard|reset|clear)\b/i
const MAX_OFFERS = 600
const SHOWN_WORDS = 10

export interface Surroundings {
  /** A selector for what is left alone. */
  unseen: string
  /** If the whole page listens for keys: those to try, apart from the usual ones. */
  pageKeys?: string[]
  /** Whether a style shows something while the pointer is on this element. */
  revealsOnHover?(element: Element): boolean
  idOf(element: Element): number
}

type Acts = Pick<Offer, 'acts' | 'isGuess'>

const keys = (list: string[]): Act[] => list.map((key) => ({ type: 'key', key }))

const isTyped = (element: Element): element is Field =>
  isField(element) && (isTextField(element) || element.type in BY_TYPE || element.type === 'range')

function choicesIn(select: HTMLSelectElement): Act[] {
  const labels = [...select.options]
    .filter(({ disabled, selected }) => !disabled && (select.multiple || !selected))
    .map(({ text }) => squeeze(text))
  const choices = [...labels.map((label) => [label]), ...(select.multiple ? [labels, []] : [])]
  return choices.map((options) => ({ type: 'select', options }))
}

function actsOnField(field: Field, words: string[]): Acts[] {
  const texts = field.readOnly ? [] : textsFor(field, words).filter((text) => text !== field.value)
  const hearsKeys = isHeard(field, /^key/)
  const isFocused = field === document.activeElement
  return [
    { acts: texts.map((value) => ({ type: 'type', value, byKey: true })) },
    {
      acts: field.form || hearsKeys || hears(field, /^change$/) ? keys(['Enter']) : [],
      isGuess: !field.form && !hearsKeys,
    },
    { acts: hearsKeys ? keys(['Escape']) : [], isGuess: !hears(field, /^key/) },
    { acts: hearsKeys ? keys(['ArrowUp', 'ArrowDown']) : [], isGuess: !hears(field, /^key/) },
    { acts: isFocused && isHeard(field, /^(blur|focusout)$/) ? [{ type: 'blur' }] : [] },
    { acts: hears(field, /^click$/) ? [{ type: 'click' }] : [] },
  ]
}

function actsOn(element: Element, words: string[], { revealsOnHover }: Surroundings): Acts[] {
  const groups: Acts[] = []
  if (element instanceof HTMLSelectElement) groups.push({ acts: choicesIn(element) })
  else if (isTyped(element)) groups.push(...actsOnField(element, words))
  else {
    const isClicked = element.matches(CONTROLS)
      ? !element.matches('[type="file"]')
      : hears(element, /^(click|(mouse|pointer)down)$/) || Boolean((element as HTMLElement).onclick)
    if (isClicked) groups.push({ acts: [{ type: 'click' }] })
    if (hears(element, /^key/) && element.matches(`${CONTROLS}, [tabindex]`))
      groups.push({ acts: keys(KEYS) })
  }

  if (hears(element, /^dblclick$/)) groups.push({ acts: [{ type: 'dblclick' }] })
  else if (element.matches('li :is(label, span), td') && isDelegated(element))
    groups.push({ acts: [{ type: 'dblclick' }], isGuess: true })
  if (hears(element, /^(mouse|pointer)(enter|over)$/) || revealsOnHover?.(element))
    groups.push({ acts: [{ type: 'hover' }] })
  return groups.filter(({ acts }) => acts.length > 0)
}

/** Of a row of buttons that begins with this one, the one that goes on and does not give up. */
function mainOf(first: Element): Element {
  const row = [...first.parentElement!.children].filter((each) => each.matches(BUTTONS))
  const following = row.slice(row.indexOf(first))
  return (
    following.find((each) => /primary|submit/i.test(each.getAttribute('class') ?? '')) ??
    following.find((each) => !GIVING_UP.test(nameOf(each))) ??
    first
  )
}

/** The button that sends a field's form, or else the nearest that follows the field. */
function senderOf(field: Field | HTMLSelectElement): Element | undefined {
  const submit = [...(field.form?.elements ?? [])].find((item) => (item as Field).type === 'submit')
  if (submit) return submit
  for (let holder = field.parentElement; holder; holder = holder.parentElement) {
    const button = [...holder.querySelectorAll(BUTTONS)].find(
      (each) =>
        field.compareDocumentPosition(each) & Node.DOCUMENT_POSITION_FOLLOWING && isVisible(each),
    )
    // A button in a row of its own belongs to that row.
    const row = button?.closest('li, tr')
    if (button) return row && !row.contains(field) ? undefined : mainOf(button)
  }
  return undefined
}

/** For a field that searches the page: the starts of some of its words, from all over it. */
function wordsOn(root: HTMLElement): string[] {
  const words = [...new Set(root.innerText.match(/\p{L}{2,}/gu))].filter((word) =>
    /^.{3}|\P{ASCII}/u.test(word),
  )
  const stride = Math.ceil(words.length / SHOWN_WORDS)
  return words
    .filter((_, index) => (words.length - 1 - index) % stride === 0)
    .map((word, index) => (index % 2 ? word.toLowerCase() : word).slice(0, 3))
}

export function offersOn(root: HTMLElement, surroundings: Surroundings): Offer[] {
  const { idOf, pageKeys } = surroundings
  const [words, canReach, slotOf] = [wordsOn(root), createReach(surroundings.unseen), createSlots()]

  function offersOf(element: Element): Offer[] {
    const groups = actsOn(element, words, surroundings)
    if (groups.length === 0 || !canReach(element)) return []
    const sender = element.matches('input, textarea, select') && senderOf(element as Field)
    const about = {
      id: idOf(element),
      slot: slotOf(element),
      role: roleOf(element),
      name: nameOf(element),
      sender: sender ? idOf(sender) : undefined,
      isUnticked: element.matches('[type="checkbox"]:not(:checked)'),
      field: isTyped(element)
        ? {
            fitting: fittingTexts(element, words),
            isEmpty: !element.value.trim(),
            isSecret: element.type === 'password',
          }
        : undefined,
    }
    return groups.map((group) => ({ ...about, ...group }))
  }

  const offers = [...root.querySelectorAll('*')].flatMap(offersOf).slice(0, MAX_OFFERS)
  if (!pageKeys) return offers
  const page = { id: idOf(root), slot: '.', role: 'page', name: '' }
  return [
    ...offers,
    ...[KEYS, ...pageKeys.map((key) => [key])].map((list) => ({ ...page, acts: keys(list) })),
  ]
}
