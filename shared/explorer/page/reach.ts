import { isDisabled, isVisible } from '../../mirror/state'

/** An element on its way out of a `<Transition>`, which a person would count as gone. */
export const LEAVING = '[class*="-leave-active"]'

/** What a dialog that is not a `<dialog>` lays over the rest of the page. */
function findBackdrop(): Element | undefined {
  const corners = [
    document.elementFromPoint(1, 1),
    document.elementFromPoint(innerWidth - 20, innerHeight - 20),
  ]
  for (let element = corners[0]; element; element = element.parentElement)
    if (element.contains(corners[1]!) && getComputedStyle(element).position === 'fixed')
      return element
  return undefined
}

function isOnTop(element: Element): boolean {
  const { left, top, width, height } = element.getBoundingClientRect()
  const hit = document.elementFromPoint(left + width / 2, top + height / 2)
  return element.contains(hit) || Boolean(hit?.closest('label')?.contains(element))
}

/** Says whether a person could get at an element just now. */
export function createReach(unseen: string): (element: Element) => boolean {
  const modal = document.querySelector('dialog:modal')
  const backdrop = findBackdrop()
  return (element) =>
    isVisible(element) &&
    !isDisabled(element) &&
    !element.closest(`${unseen}, [inert]`) &&
    (modal ? modal.contains(element) : !backdrop || backdrop.contains(element) || isOnTop(element))
}
