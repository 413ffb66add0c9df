// The script that is put into each real page before its own. It is the page's half of a `Tab`.
import { finishAnimations, skipViewTransitions } from '../../../shared/explorer/page/animations.ts'
import { loadDice } from '../../../shared/explorer/page/dice.ts'
import { createHands } from '../../../shared/explorer/page/hands.ts'
import { hears, noteListeners } from '../../../shared/explorer/page/listeners.ts'
import type { Aimed, World } from '../../../shared/explorer/script.ts'
import { createDriver } from '../../../shared/mirror/driver.ts'
import { installClock } from '../../../shared/sandbox/checks/clock.ts'
import { holdDepartures } from './departures.ts'
import { bringIntoView, watchDrawing } from './drawing.ts'
import { createRealFocus } from './focus.ts'
import { imitateHover } from './hover.ts'
import { pose } from './pose.ts'
import { paceRequests } from './requests.ts'

export interface AgentSettings {
  /** A number that no other run has. */
  run: number
  world: World
  startTime: number
  /** The address that all the app's pages begin with. */
  scope: string
  ignored?: string
}

const NOWHERE = /^(#!?$|$|javascript:|blob:|data:)/
const SHORTCUTS = ['Escape', '/']
const SHIFT = { ms: 1234, seed: 7919 }
/** More than a step can take, so that the clock never goes back at a reload. */
const MS_PER_TURN = 10_000

function readCookies(): Record<string, string> {
  const pairs = document.cookie.split('; ').filter(Boolean)
  return Object.fromEntries(pairs.map((pair) => `cookie ${pair}`.split(/=(.*)/s, 2)))
}

const canGo = () => ({ back: navigation.canGoBack, forward: navigation.canGoForward })

function createAgent({ run, world, startTime, scope, ignored }: AgentSettings) {
  // A window's name outlives its document, and is no part of what is compared.
  const mark = `tandem ${run} `
  const isFirstPage = !window.name.startsWith(mark)
  const turn = isFirstPage ? 0 : Number(window.name.slice(mark.length))
  // Nothing outside the page can empty this.
  if (isFirstPage) sessionStorage.clear()
  const clock = installClock(startTime + turn * MS_PER_TURN + (world.isShifted ? SHIFT.ms : 0))
  // Some frameworks drop an event that seems older than its listener.
  Object.defineProperty(Event.prototype, 'timeStamp', { get: () => performance.now() })
  const dice = loadDice()
  function beginTurn(number: number): void {
    window.name = mark + number
    dice.seed(number + (world.isShifted ? SHIFT.seed : 0))
  }
  beginTurn(turn)

  const hover = imitateHover()
  const departures = holdDepartures(scope)
  const requests = paceRequests(world.server)
  const draw = watchDrawing()
  noteListeners()
  skipViewTransitions()
  const hands = createHands(createDriver(createRealFocus()), { ignored, approach: bringIntoView })

  /** One that leads nowhere is a button in all but name. */
  function linkAt(at: number, role: string): { at: number; address: string }[] {
    const element = hands.elementAt(at)
    const leads =
      role === 'link' &&
      element instanceof HTMLAnchorElement &&
      !NOWHERE.test(element.getAttribute('href') ?? '')
    return leads ? [{ at, address: element.href }] : []
  }

  return {
    beginTurn,
    perform(step: Aimed, number: number) {
      beginTurn(number)
      return hands.perform(step, () => clock.advance(1))
    },
    aim: hands.aim,

    /** Moves the clock on, and lets the page answer. */
    async advance(ms: number) {
      await clock.advance(ms)
      hover.prepare()
      if (await draw()) await clock.advance(0)
      return { hasTimers: clock.hasTimers(), hasRequests: requests.areOut() }
    },

    look() {
      finishAnimations()
      const seen = hands.read()
      const fields = [...document.querySelectorAll<HTMLInputElement>('input[type="password"]')]
      return {
        view: {
          ...seen,
          stored: { ...seen.stored, ...readCookies() },
          address: location.href,
          links: [...seen.screen.keys()].flatMap((at) => linkAt(at, seen.screen[at]!.role)),
          focus: hands.focusMove(),
        },
        departure: departures.take(),
        passwords: fields.map(({ value }) => value),
        passwordSights: [...seen.screen.keys()].filter((at) =>
          fields.some((field) => field === hands.elementAt(at)),
        ),
      }
    },

    survey: () => ({
      offers: hands.offers({
        pageKeys: [window, document, document.body].some((target) => hears(target, /^key/))
          ? SHORTCUTS
          : undefined,
        revealsOnHover: hover.reveals,
      }),
      links: [...document.querySelectorAll<HTMLAnchorElement>('a[href]:not([download])')]
        .filter((link) => !ignored || !link.closest(ignored))
        .map((link) => ({ href: String(link.href), isShown: link.checkVisibility() })),
      hasTimers: clock.hasTimers(),
      canGo: canGo(),
    }),

    canGo,

    pose: (sights: number[], secrets: string[]) => pose(sights.map(hands.elementAt), secrets),
  }
}

export type Agent = ReturnType<typeof createAgent>

export function install(settings: AgentSettings): void {
  // Nothing in the browser can intercept it.
  Reflect.deleteProperty(window, 'WebTransport')
  if (window === window.top && location.protocol.startsWith('http'))
    Object.defineProperty(window, '__tandem', { value: createAgent(settings) })
}
