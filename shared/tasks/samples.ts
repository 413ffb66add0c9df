import sampleUrl from './sample-tasks.json?url&no-inline'
import type { Load, Network } from './state'
import type { TaskList } from './task'

const DELAYS: Record<Network, number> = { normal: 0, slow: 3000, failing: 400 }

// Kept by id, because a request that one pane started can be cancelled from the other.
const requests = new Map<string, AbortController>()

function wait(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    setTimeout(resolve, ms)
    signal.addEventListener('abort', () => reject(new Error('The request was cancelled.')))
  })
}

export async function fetchSamples(requestId: string, network: Network): Promise<TaskList> {
  const controller = new AbortController()
  const { signal } = controller
  requests.set(requestId, controller)
  try {
    if (network !== 'normal') await wait(DELAYS[network], signal)
    if (network === 'failing') throw new Error('The demo network is set to “failing”.')

    const response = await fetch(sampleUrl, { signal }).catch(() => {
      throw new Error('The server could not be reached.')
    })
    if (!response.ok) throw new Error(`The server answered with status ${response.status}.`)
    const { readResponse } = await import('./backup/read')
    return await readResponse(response)
  } finally {
    requests.delete(requestId)
  }
}

export function abortFetch(load: Load): void {
  if (load.status === 'loading') requests.get(load.requestId)?.abort()
}
