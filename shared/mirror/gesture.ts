import { shorten } from '../helpers/text'

/** An element as a person would point it out, so that it can be found in a twin of the page. */
export interface Target {
  /** Its ARIA role. Plain content is `text`, and the root is `page`. */
  role: string
  name: string
  /** Which one it is among those with this role and name, and how many of them there are. */
  index: number
  namesakes: number
  /** The same among all with this role, for when the twin's name has drifted. */
  rank: number
  peers: number
  /** The `aria-posinset` of its row, in a list that keeps only some rows in the DOM. */
  row?: string
}

export type Modifier = 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'
export const MODIFIERS: Modifier[] = ['ctrlKey', 'metaKey', 'shiftKey', 'altKey']

/**
 * A watched press comes in halves, and the focus, typing and clicks that it causes are gestures of
 * their own. Without `half` it is the whole press, with all that the browser would do about it.
 */
interface Press {
  half?: 'down' | 'up'
  held?: Modifier[]
}

export type Act =
  | ({ type: 'click' } & Press)
  | ({ type: 'key'; key: string; code?: string } & Press)
  /** `before` lets the same edit be made in a field that held other text. `byKey` retypes it all. */
  | { type: 'type'; value: string; before?: string; byKey?: boolean }
  | { type: 'select'; options: string[] }
  | { type: 'dblclick' | 'submit' | 'focus' | 'blur' | 'hover' }

export type Gesture = Act & { target: Target }

/** Whether a person would count it as something they did, and not as a step on the way. */
export function isDeliberate(act: Act): boolean {
  if (act.type === 'click') return act.half !== 'down'
  if (act.type === 'key') return act.half !== 'up' && /^(Enter|Escape|Arrow)/.test(act.key)
  return !['focus', 'blur', 'hover'].includes(act.type)
}

const NOUNS: Record<string, string> = {
  textbox: 'field',
  searchbox: 'field',
  spinbutton: 'field',
  combobox: 'list',
  listbox: 'list',
  radio: 'radio button',
  text: 'element',
}

export function ordinal(index: number): string {
  const n = index + 1
  return `${n}${(Math.floor(n / 10) % 10 !== 1 && ['th', 'st', 'nd', 'rd'][n % 10]) || 'th'}`
}

export const nounFor = (role: string): string => NOUNS[role] ?? role

export function targetInWords({ role, name, index, namesakes }: Target): string {
  if (role === 'page') return 'the page'
  const which = namesakes > 1 ? `the ${ordinal(index)} ` : ''
  return name ? `${which}“${shorten(name, 40)}”` : `${which || 'the '}${nounFor(role)}`
}

/** As an instruction: "Click the 2nd “Remove”". */
export function gestureInWords(gesture: Gesture): string {
  const target = targetInWords(gesture.target)
  switch (gesture.type) {
    case 'click':
      return `Click ${target}`
    case 'dblclick':
      return `Double-click ${target}`
    case 'key':
      return `Press ${gesture.key === ' ' ? 'Space' : gesture.key} on ${target}`
    case 'type':
      return gesture.value ? `Type “${shorten(gesture.value, 40)}” in ${target}` : `Empty ${target}`
    case 'select':
      return `Choose “${gesture.options.join('”, “')}” in ${target}`
    case 'submit':
      return 'Submit the form'
    case 'focus':
      return `Move to ${target}`
    case 'blur':
      return `Leave ${target}`
    case 'hover':
      return `Point at ${target}`
  }
}
