// Keeps the explorer in the app, and notes where it would have gone.
export interface Departure {
  verb: 'goes to' | 'opens a tab at' | 'downloads'
  address: string
}

export function holdDepartures(scope: string): { take(): Departure | undefined } {
  let departure: Departure | undefined

  function departureBy(link: HTMLAnchorElement): Departure | undefined {
    const address = String(link.href)
    if (link.hasAttribute('download')) return { verb: 'downloads', address: link.download }
    if (link.target === '_blank') return { verb: 'opens a tab at', address }
    const stays = address.startsWith(scope) || address.startsWith('javascript:')
    return stays ? undefined : { verb: 'goes to', address }
  }

  function hold(event: Event): void {
    const link = (event.target as Element).closest?.<HTMLAnchorElement>('a[href]')
    const leaving = link && !event.defaultPrevented && departureBy(link)
    if (!leaving) return
    departure = leaving
    event.preventDefault()
  }
  // Added anew as each click begins, so that it comes after all the app's own listeners.
  window.addEventListener(
    'click',
    () => {
      window.removeEventListener('click', hold)
      window.addEventListener('click', hold)
    },
    true,
  )

  window.open = (address = '') => {
    departure = { verb: 'opens a tab at', address: new URL(address, location.href).href }
    return null
  }

  return {
    take() {
      const last = departure
      departure = undefined
      return last
    },
  }
}
