import { listen, stopAll, type Stop } from '../../helpers/emitter'
import type { TaskList } from '../task'

/** Heights are rounded and the scroll position is not. */
const SLACK_PX = 2

/**
 * A long list measures its rows only once they are in view, so its end moves on after the scroll
 * to it. This follows the end until the user scrolls away.
 */
function followEnd(viewport: HTMLElement): Stop {
  function scrollToEnd(): void {
    viewport.scrollTop = viewport.scrollHeight
  }

  function stopIfScrolledAway(): void {
    if (viewport.scrollHeight - viewport.clientHeight - viewport.scrollTop > SLACK_PX) stop()
  }

  const heights = new MutationObserver(scrollToEnd)
  heights.observe(viewport.firstElementChild!, { attributeFilter: ['style'] })
  const stop = stopAll(
    () => heights.disconnect(),
    // Captured, so as to run before the list renders for its new position.
    listen(viewport, 'scroll', stopIfScrolledAway, { capture: true }),
  )
  scrollToEnd()
  return stop
}

/** After a change: scrolls to a task that was just added, or along with one being moved. */
export function revealChange(
  viewport: HTMLElement | null,
  before: TaskList,
  after: TaskList,
): Stop {
  const focused = document.activeElement
  if (viewport?.contains(focused)) {
    if (focused?.matches('.move')) focused.scrollIntoView({ block: 'nearest' })
  } else if (viewport && after.length === before.length + 1 && after.at(-2) === before.at(-1)) {
    return followEnd(viewport)
  }
  return () => {}
}
