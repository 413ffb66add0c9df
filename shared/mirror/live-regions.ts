import type { Stop } from '../helpers/emitter'

const LIVE = '[role="status"], [role="alert"]'

/** Keeps a follower's messages from a screen reader, which has just heard the leader's. */
export function silence(root: Element): Stop {
  function mute(): void {
    for (const region of root.querySelectorAll(LIVE))
      if (!region.hasAttribute('aria-live')) region.setAttribute('aria-live', 'off')
  }

  const observer = new MutationObserver(mute)
  observer.observe(root, { childList: true, subtree: true })
  mute()
  return () => {
    observer.disconnect()
    for (const region of root.querySelectorAll(`:is(${LIVE})[aria-live="off"]`))
      region.removeAttribute('aria-live')
  }
}
