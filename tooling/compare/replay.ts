// What a report's test calls. It is built to one file, and copied beside that test.
import type { Browser } from 'playwright-core'
import { differencesAt } from '../../shared/explorer/differences/index.ts'
import type { Difference } from '../../shared/explorer/differences/difference.ts'
import { MADE_UP_PASSWORD, type Step, type World } from '../../shared/explorer/script.ts'
import { openPair } from './pair.ts'
import { detailOf, type Detail } from './result.ts'
import type { Settings } from './settings.ts'

export interface Replay {
  steps: Step[]
  server?: World['server']
  /** The parts of the app to hold against each other. */
  watch: Pick<Difference, 'kind' | 'place'>[]
}

const PATIENCE_MS = 30_000

/** A report holds no password, not even the one that the explorer made up. */
const withPassword = (step: Step): Step =>
  step.type === 'type' && step.value.startsWith('[secret')
    ? { ...step, value: MADE_UP_PASSWORD }
    : step

/** Takes the steps in both apps, and gives what then differs in the parts that are watched. */
export async function replay(
  browser: Browser,
  settings: Settings,
  { steps, server = 'steady', watch }: Replay,
): Promise<Detail[]> {
  const pair = await openPair(settings, async () => browser, PATIENCE_MS)
  try {
    const request = {
      script: steps.map(withPassword),
      world: { server, isStrict: false },
      isPatient: true,
    }
    const original = await pair.play.original(request)
    if (original.hasMissed)
      throw new Error('The original no longer has a control that these steps use.')
    const port = await pair.play.port(request)
    return differencesAt(original.views, port.views, steps.length)
      .filter(({ kind, place }) => watch.some((part) => part.kind === kind && part.place === place))
      .map(detailOf)
  } finally {
    await pair.close()
  }
}
