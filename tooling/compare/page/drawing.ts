import { finishAnimations } from '../../../shared/explorer/page/animations.ts'
import { nextTask } from '../../../shared/sandbox/frame/post.ts'

const realFrame = requestAnimationFrame.bind(window)
const nextFrame = (): Promise<void> => new Promise(realFrame).then(nextTask)

/** As a person would. The page hears of a scroll only once it is drawn. */
export async function bringIntoView(element: Element): Promise<void> {
  if (element === document.body) return
  const { x, y } = element.getBoundingClientRect()
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' })
  const now = element.getBoundingClientRect()
  if (now.x !== x || now.y !== y) await nextFrame()
}

/**
 * Observers, `autofocus` and the end of an animation wait for the page to be drawn. That is slow, so
 * the function given waits for it only if the page has changed, and has one of those.
 */
export function watchDrawing(): () => Promise<boolean> {
  let [hasChanged, hasObservers] = [true, false]
  const everything = { subtree: true, childList: true, attributes: true, characterData: true }
  new MutationObserver(() => (hasChanged = true)).observe(document, everything)
  for (const { prototype } of [ResizeObserver, IntersectionObserver]) {
    const { observe } = prototype
    prototype.observe = function (this: object, ...args: unknown[]) {
      hasChanged = hasObservers = true
      Reflect.apply(observe, this, args)
    }
  }

  return async () => {
    const isWanted =
      finishAnimations() ||
      (hasChanged && (hasObservers || !!document.querySelector('[autofocus]')))
    hasChanged = false
    if (isWanted) await nextFrame()
    return isWanted
  }
}
