// Stand-ins for what a sandboxed frame lacks, and locks on what its policy leaves open.

function memoryStorage(): Storage {
  const items = new Map<string, string>()
  return {
    get length() {
      return items.size
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, String(value)),
    removeItem: (key) => void items.delete(key),
    clear: () => items.clear(),
  }
}

export function resetStorage(): void {
  for (const name of ['localStorage', 'sessionStorage']) {
    Object.defineProperty(window, name, { value: memoryStorage(), configurable: true })
  }
}

/** A frame may not read cookies, and a real app often does as it starts. */
export function resetCookies(): void {
  const cookies = new Map<string, string>()
  Object.defineProperty(document, 'cookie', {
    configurable: true,
    get: () => [...cookies.values()].join('; '),
    set(text: string) {
      const [pair, name] = /^([^=;]*)[^;]*/.exec(text.trim())!
      const expiry = Date.parse(/expires=([^;]*)/i.exec(text)?.[1] ?? '')
      if (expiry < Date.now() || /max-age=(0|-)/i.test(text)) cookies.delete(name!)
      else cookies.set(name!, pair)
    },
  })
}

/** What a form or a link would have done to a real page. */
export type Departure = 'reloads the page' | 'follows the link'

export function prepareEnvironment(onDeparture: (departure: Departure) => void): void {
  resetStorage()

  // A content security policy does not cover WebRTC.
  for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection'])
    Reflect.deleteProperty(window, name)

  window.alert = (message?: unknown) => console.log('alert:', message)

  window.addEventListener('submit', (event) => {
    if (event.defaultPrevented || (event.target as HTMLFormElement).method === 'dialog') return
    event.preventDefault()
    onDeparture('reloads the page')
    console.warn('On a real page this form would have reloaded it. Call event.preventDefault().')
  })
  window.addEventListener('click', (event) => {
    const link = (event.target as Element).closest?.('a[href]')
    if (event.defaultPrevented || !link) return
    event.preventDefault()
    onDeparture('follows the link')
    console.warn(`On a real page this link would have gone to ${link.getAttribute('href')}.`)
  })
}
