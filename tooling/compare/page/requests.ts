import { SERVER_MS, type World } from '../../../shared/explorer/script.ts'

/** Longer than a step, so that the app is seen while it waits. */
const SLOW_MS = 1500

/** Holds each request back on the simulated clock, as a slow or an uneven server would. */
export function paceRequests(server: World['server']): { areOut(): boolean } {
  const addresses: string[] = []
  let out = 0

  function delayOf(address: string): number {
    if (server !== 'uneven') return server === 'slow' ? SLOW_MS : 0
    if (!addresses.includes(address)) addresses.push(address)
    return SERVER_MS * (addresses.indexOf(address) % 2 === 0 ? 4 : 1)
  }

  const { fetch } = window
  window.fetch = async (input, init) => {
    const delay = delayOf(input instanceof Request ? input.url : String(input))
    if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay))
    out++
    return fetch(input, init).finally(() => out--)
  }

  const { prototype } = XMLHttpRequest
  const { open, send, abort } = prototype
  const held = new WeakMap<XMLHttpRequest, { delay: number; timer?: number }>()
  prototype.open = function (this: XMLHttpRequest, ...args: [string, string | URL, boolean?]) {
    held.set(this, { delay: args[2] === false ? 0 : delayOf(String(args[1])) })
    Reflect.apply(open, this, args)
  }
  prototype.send = function (body) {
    const go = (): void => {
      out++
      this.addEventListener('loadend', () => out--, { once: true })
      send.call(this, body)
    }
    const request = held.get(this)
    if (request?.delay) request.timer = window.setTimeout(go, request.delay)
    else go()
  }
  prototype.abort = function () {
    clearTimeout(held.get(this)?.timer)
    abort.call(this)
  }

  return { areOut: () => out > 0 }
}
