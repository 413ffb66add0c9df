/**
 * Starts noting the global listeners that code adds. The function returned removes them, so that
 * what one expectation leaks cannot disturb the next.
 */
export function trackListeners(): () => void {
  const removers: (() => void)[] = []

  for (const target of [window, document] as EventTarget[]) {
    const add = target.addEventListener.bind(target)
    target.addEventListener = (type, listener, options) => {
      add(type, listener, options)
      // React adds this one once, and would not add it again.
      if (type !== 'selectionchange')
        removers.push(() => target.removeEventListener(type, listener, options))
    }
  }

  return () => removers.splice(0).forEach((remove) => remove())
}
