// One run of an app. A frame and a browser each bring a `Page`, and the rest is the same for both.
import type { Act, Target } from '../mirror/gesture'
import type { Explorer } from './choosing/explorer'
import type { PlayRequest, Run, Step, Travel } from './script'
import type { View } from './view'

/** Something that can be done to one element. A field's many texts count as one thing to do. */
export interface Offer {
  /** The element's number, for as long as it is on the page. */
  id: number
  slot: string
  role: string
  name: string
  acts: Act[]
  /** Nothing says that the app listens here, though it may. */
  isGuess?: boolean
  field?: {
    /** What someone who wanted the form to go through would type. */
    fitting: string[]
    isEmpty: boolean
    isSecret: boolean
  }
  isUnticked?: boolean
  /** For a field or a box: the number of the button that sends it. */
  sender?: number
}

export interface Situation {
  offers: Offer[]
  travels: Travel[]
  /** The waits that are worth trying, in ms. There are none unless a timer is running. */
  waits: number[]
  /** Whether a step leaves replies and short timers still to come. */
  isHurried: boolean
  mayAsk: boolean
  /** Strings that the app's code looks for, if the code can be read. */
  literals: string[]
}

/** A running app. */
export interface Page {
  look(isLast: boolean): Promise<View>
  situation(): Promise<Situation>
  aim(id: number): Promise<Target>
  /** Gives the step as it was taken here, or nothing if there was nothing to act on. */
  take(step: Step): Promise<Step | undefined>
}

export async function playOn(page: Page, request: PlayRequest, explorer: Explorer): Promise<Run> {
  const { script, explore, stopsAtMiss } = request
  const run: Run = { steps: [], views: [], hasMissed: false }
  const length = script.length + (explore?.length ?? 0)
  const nextStep = explore && explorer.begin(explore, page)

  for (let index = 0; ; index++) {
    const view = await page.look(index === length)
    run.views.push(view)
    if (view.crash || index === length) return run
    const step = script[index] ?? (await nextStep?.(view))
    if (!step) return run
    const taken = await page.take(step)
    run.hasMissed ||= !taken
    if (!taken && stopsAtMiss) return run
    run.steps.push(taken ?? step)
  }
}
