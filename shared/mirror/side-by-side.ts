// Mirrors gestures between two apps in one document.
import { echo } from '../helpers/echo'
import { listen, stopAll, type Stop } from '../helpers/emitter'
import { FRAMEWORKS, twinOf, type Framework, type PerFramework } from '../helpers/framework'
import { createDriver } from './driver'
import { divertFocus } from './focus'
import { isDeliberate, type Act, type Gesture } from './gesture'
import { silence } from './live-regions'
import { describeTarget, findTwin } from './target'
import { watchGestures } from './watch'

/** The page around the apps has heard these from the leader, and must not act on them again. */
const CONTAINED = ['keydown', 'keyup', 'click', 'focusin', 'focusout']

export function mirrorSideBySide(
  roots: PerFramework<Element>,
  onMissingTwin: (follower: Framework) => void,
): Stop {
  const driver = createDriver()
  let waiting: { leader: Framework; element: Element; gesture: Gesture } | undefined
  let leading: Framework = 'vue'
  let unsilence = silence(roots.react)
  /** The follower renders a moment after its handlers, and may try to focus a field then. */
  const rendering = new Set<Element>()
  const isRendering = (node: Node): boolean => [...rendering].some((root) => root.contains(node))
  let frame = 0
  let timer: ReturnType<typeof setTimeout> | undefined

  function repeat(): void {
    if (!waiting) return
    const { leader, element, gesture } = waiting
    waiting = undefined
    // Moving a field in the DOM blurs it, though it gets the focus straight back.
    const isBack = element === document.activeElement && element.isConnected && document.hasFocus()
    if (gesture.type === 'blur' && isBack) return

    const follower = twinOf(leader)
    const twin = findTwin(roots[follower], gesture.target)
    if (!twin) return isDeliberate(gesture) ? onMissingTwin(follower) : undefined
    rendering.add(roots[follower])
    clearTimeout(timer)
    timer = setTimeout(() => rendering.clear())
    echo.isOn = true
    try {
      driver.perform(twin, gesture)
    } finally {
      echo.isOn = false
    }
  }

  function notice(leader: Framework, element: Element, act: Act): void {
    // The apps listen for neither, and describing a target is not free.
    if (act.type === 'hover' || (act.type === 'click' && act.half === 'down')) return
    repeat()
    if (act.type !== 'focus' && act.type !== 'blur') rendering.delete(roots[leader])
    if (leader !== leading) {
      leading = leader
      driver.focus.drop()
      unsilence()
      unsilence = silence(roots[twinOf(leader)])
    }
    waiting = {
      leader,
      element,
      gesture: { ...act, target: describeTarget(roots[leader], element) },
    }
    cancelAnimationFrame(frame)
    frame = requestAnimationFrame(repeat)
  }

  function isFollowers({ isTrusted, type, target }: Event): boolean {
    // Its own `focus()`, once diverted, fires events too.
    const isPretend = !isTrusted && /focus|blur/.test(type) && isRendering(target as Node)
    return echo.isOn || isPretend
  }

  function contain(event: Event): void {
    if (!isFollowers(event)) return
    event.stopPropagation()
    if ((event.target as Element).matches('input[type="file"]')) event.preventDefault()
  }

  const catchUp = (leader = waiting?.leader): void => void (waiting?.leader === leader && repeat())
  echo.catchUp = catchUp
  return stopAll(
    repeat,
    () => void (echo.catchUp === catchUp && delete echo.catchUp),
    () => unsilence(),
    divertFocus(driver.focus, isRendering),
    ...FRAMEWORKS.flatMap((side) => [
      watchGestures(
        roots[side],
        (element, act) => notice(side, element, act),
        (event) => !isFollowers(event),
      ),
      ...CONTAINED.map((type) => listen(roots[side], type, contain)),
    ]),
  )
}
