import type { Notice } from './state'

const INTERRUPTED: Notice = {
  tone: 'error',
  text: 'An edit ended before it could be saved. Here is its text.',
}

/** The next notice, or none. Text that was kept stays on show through both. */
export function replaceNotice(current: Notice | null, next: Notice | null): Notice | null {
  if (current?.text === (next ?? INTERRUPTED).text) return current
  return current?.kept ? { ...(next ?? INTERRUPTED), kept: current.kept } : next
}

/** Kept text goes only when the notice that is about it is dismissed. */
export function dismissNotice(current: Notice | null): Notice | null {
  return current?.text === INTERRUPTED.text ? null : replaceNotice(current, null)
}

export function keepText(current: Notice | null, text: string): Notice {
  const kept = [...new Set(current?.kept?.split('\n')).add(text)].join('\n')
  // An error may be the reason that it was not saved.
  const notice = current?.tone === 'error' ? current : INTERRUPTED
  return kept === notice.kept ? notice : { ...notice, kept }
}
