import { startRequest } from '../browser/request'
import { messageOf } from '../helpers/text'
import { loadFailed, loadSucceeded, type TaskAction } from './actions'
import type { Received } from './backup/format'
import { readResponse } from './backup/read'
import sampleUrl from './sample-tasks.json?url&no-inline'
import type { Load, Network } from './state'

const DELAYS: Record<Network, number> = { normal: 0, slow: 3000, failing: 400 }
const PATIENCE_S = 10

// Kept by id, because a request that one pane started can be cancelled from the other.
const requests = new Map<string, AbortController>()

async function download(network: Network, signal: AbortSignal): Promise<Received> {
  if (network !== 'normal') await new Promise((resolve) => setTimeout(resolve, DELAYS[network]))
  if (network === 'failing') throw new Error('The demo network is set to “failing”.')

  const response = await fetch(sampleUrl, { signal }).catch(() => {
    throw new Error('The server could not be reached.')
  })
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`)
  return readResponse(response)
}

function request(requestId: string, network: Network): Promise<TaskAction> {
  const controller = new AbortController()
  const { signal } = controller
  requests.set(requestId, controller)
  const timer = setTimeout(
    () => controller.abort(new Error(`The server did not answer within ${PATIENCE_S} seconds.`)),
    DELAYS[network] + PATIENCE_S * 1000,
  )
  return new Promise<Received>((resolve, reject) => {
    signal.onabort = () => reject(signal.reason as Error)
    download(network, signal).then(resolve, reject)
  })
    .then(
      ({ tasks, note }) => loadSucceeded(requestId, tasks, note),
      (error) => loadFailed(requestId, messageOf(error)),
    )
    .finally(() => {
      clearTimeout(timer)
      requests.delete(requestId)
    })
}

/** Resolves with the action that adds the tasks, or the one that says what went wrong. */
export function fetchSamples(requestId: string, network: Network): Promise<TaskAction> {
  return startRequest(() => request(requestId, network))
}

export function abortFetch(load: Load): void {
  if (load.status === 'loading')
    requests.get(load.requestId)?.abort(new Error('The request was cancelled.'))
}
