// A preview's end of the link: it reports the user's gestures, repeats its twin's, and says what it shows.
import { listen } from '../../helpers/emitter'
import { createDriver, performWhole } from '../../mirror/driver'
import { isDeliberate, type Gesture } from '../../mirror/gesture'
import { readScreen } from '../../mirror/screen'
import { describeTarget, findNearestTwin } from '../../mirror/target'
import { watchGestures } from '../../mirror/watch'
import type { FromFrame, ToFrame } from '../messages'
import type { Answer } from './dialogs'
import { nextTask } from './post'
import type { Session } from './session'

const LOOK_AFTER_MS = 60
const OUTLINE = { outline: '2px dashed var(--warning)', outlineOffset: '2px' }

export function startLink(
  session: Session,
  post: (message: FromFrame) => void,
): (message: ToFrame) => void {
  const driver = createDriver(session.focus)
  const answers: Answer[] = []
  const made: Gesture[] = []
  let elements: Element[] = []
  let pointer: Animation | undefined
  let hasFollowed = false
  let lastSeen: string | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function look(): void {
    timer = undefined
    const seen = readScreen(document.body)
    elements = seen.elements
    const address = session.router()?.address
    const text = JSON.stringify([seen.screen, address])
    if (text !== lastSeen)
      post({ type: 'seen', screen: seen.screen, address, isLate: lastSeen !== undefined })
    lastSeen = text
  }
  const lookSoon = (): void => void (timer ??= setTimeout(look, LOOK_AFTER_MS))
  new MutationObserver(lookSoon).observe(document.body, {
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
  })
  for (const type of ['input', 'click', 'keyup', 'reset', 'transitionend', 'animationend'])
    listen(window, type, lookSoon, { capture: true })
  look()

  session.dialogs.answered.on((answer) => answers.push(answer))
  watchGestures(
    window,
    (element, act) => {
      if (act.type !== 'blur' && act.type !== 'hover') session.dialogs.isUnattended = false
      session.dialogs.feed([])
      made.push({ ...act, target: describeTarget(document.body, element) })
      // Once its handlers have run, so that the twin gets the answer to any dialog that they opened.
      void nextTask().then(() =>
        post({ type: 'gesture', gesture: made.shift()!, answers: [...answers] }),
      )
      if (isDeliberate(act)) answers.length = 0
    },
    ({ isTrusted }) => isTrusted,
  )

  function repeat(gesture: Gesture, given: Answer[]): void {
    const twin = findNearestTwin(document.body, gesture.target)
    if (!twin) return isDeliberate(gesture) ? post({ type: 'missed', gesture }) : undefined
    if (gesture.type !== 'blur' && gesture.type !== 'hover') {
      session.focus.holdBack()
      session.dialogs.isUnattended = true
    }
    hasFollowed ||= isDeliberate(gesture)
    session.dialogs.feed(given)
    void performWhole(driver, twin, gesture, nextTask).then(lookSoon)
  }

  function point(at: number | undefined): void {
    pointer?.cancel()
    const element = at === undefined ? undefined : elements[at]
    // An animation leaves the DOM, and so what is compared, untouched.
    pointer = element?.animate([OUTLINE, OUTLINE], { fill: 'forwards' })
    const { top = 0, bottom = 0 } = element?.getBoundingClientRect() ?? {}
    // Not `scrollIntoView`, which would move the page around the frame too. A preview opens at its top.
    const isInUse = document.hasFocus() || document.documentElement.matches(':hover')
    if (hasFollowed && !isInUse && (top > innerHeight || bottom < 0))
      scrollBy({ top: top - innerHeight / 3 })
  }

  return (message) => {
    if (message.type === 'repeat') repeat(message.gesture, message.answers)
    if (message.type === 'point') point(message.at)
    if (message.type !== 'go') return
    session.router()?.go(message.to)
    lookSoon()
  }
}

export type StartLink = typeof startLink
