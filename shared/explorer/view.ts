import type { Screen } from '../mirror/screen'

/** How text is drawn. A colour is `#rrggbb`, as it comes out over what lies behind it. */
export interface Paint {
  colour: string
  background: string
  /** Of the border around the text's own element, or `none`. */
  border: string
  weight: number
  size: number
  isItalic: boolean
  /** Underlined or struck through, as CSS says it. */
  line: string
}

/** A piece of text or a control, as it is drawn. */
export interface Mark {
  /** A control has none. */
  text: string
  /** The sight that it is part of. */
  at: number
  /** Left, top, width and height, on the page. */
  box: [number, number, number, number]
  /** How far it is from the right edge of what holds it. */
  room: number
  paint?: Paint
  /** An image that failed to load. */
  isBroken?: boolean
}

export interface Sent {
  method: string
  address: string
  body?: string
}

/** What an app did in one step, other than changing what it shows. */
export interface Happenings {
  requests: Sent[]
  /** Uncaught. */
  errors: string[]
  /** Vue logs an error in a handler, where React lets it go uncaught. */
  hasLoggedError?: boolean
  /** The words of each `alert`, `confirm` and `prompt`. */
  dialogs: string[]
  /** How it would have left the page, as a phrase: “reloads the page”. */
  departure?: string
  /** The name of the field that it moved the focus to. */
  focus?: string
  /** Why it cannot go on. */
  crash?: string
}

/** All that a user of an app, or its server, could tell after a step. */
export interface View extends Happenings {
  screen: Screen
  /** For each sight, where it is in the markup. See `createSlots`. */
  slots: string[]
  marks: Mark[]
  title: string
  /** A frame has one only if its app has a router. */
  address?: string
  /** Where the links among the sights lead. Only a real page says. */
  links?: { at: number; address: string }[]
  /** By the store and the key: “localStorage theme”. */
  stored: Record<string, string>
}

export const nothingHappened = (): Happenings => ({ requests: [], errors: [], dialogs: [] })

/** The part of a slot that all the rows of a list share. */
export const familyOf = (slot: string): string => slot.split('.')[0]!

/** Which page of the app this is, whatever record it shows. */
export const routeOf = (address = ''): string =>
  address.replace(/\?[^#]*/g, '').replace(/[^/#]*\d[^/#]*/g, ':id')
