export interface Listeners {
  /** Whether the code listens for keys on the window or the document. */
  hasKeys(): boolean
  removeAll(): void
}

/** Notes the global listeners that code adds, so that what one run leaks cannot disturb the next. */
export function trackListeners(): Listeners {
  const added: { type: string; remove(): void }[] = []

  for (const target of [window, document] as EventTarget[]) {
    const add = target.addEventListener.bind(target)
    target.addEventListener = (type, listener, options) => {
      add(type, listener, options)
      // React adds this one once, and would not add it again.
      if (type !== 'selectionchange')
        added.push({ type, remove: () => target.removeEventListener(type, listener, options) })
    }
  }

  return {
    hasKeys: () => added.some(({ type }) => type.startsWith('key')),
    removeAll: () => added.splice(0).forEach(({ remove }) => remove()),
  }
}
