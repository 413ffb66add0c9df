// One run of one app in a real browser, as a page for the explorer to act on.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from '../../../shared/explorer/play.ts'
import {
  isAimed,
  type Aimed,
  type PlayRequest,
  type Step,
  type Travel,
} from '../../../shared/explorer/script.ts'
import { nothingHappened, type View } from '../../../shared/explorer/view.ts'
import { messageOf } from '../../../shared/helpers/text.ts'
import type { App } from '../apps.ts'
import type { Secrets } from '../secrets.ts'
import { HasLeft, Stuck } from './remote.ts'
import { settle } from './settle.ts'
import type { AppWindow, Stay } from './window.ts'

export interface Tab extends Page {
  /** What has been done so far. */
  readonly steps: Step[]
  /** A PNG, with these sights of the last look ringed. */
  picture(sights: number[]): Promise<Buffer>
}

export interface TabRules {
  app: App
  secrets: Secrets
  patienceMs: number
  /** The addresses of the app's own links are added to this. */
  links: Set<string>
  /** Controls with such a name are left alone. */
  shunned?: RegExp
}

const PATIENT_MS = { step: 10, end: 150 }
const WAITS_MS = [5000]

async function load({ page }: AppWindow, stay: Stay, { app, patienceMs }: TabRules): Promise<void> {
  const response = await page
    .goto(app.start.href, { timeout: patienceMs, waitUntil: 'domcontentloaded' })
    .catch((error: unknown) => {
      const [{ departure }, message] = [stay.happened, messageOf(error)]
      if (departure)
        throw new Stuck(departure.replace(/^goes to .*/s, '$&, outside the app, as it loads'))
      if (/Timeout/.test(message))
        throw new Stuck(`did not load in ${Math.round(patienceMs / 1000)} s`)
      if (/interrupted by another navigation/.test(message)) return null
      throw new Stuck(`could not be loaded (${/net::\w+/.exec(message) ?? message.split('\n')[0]})`)
    })
  if (response && response.status() >= 400)
    throw new Stuck(`gets status ${response.status()} for ${app.shorten(response.url())}`)
}

export async function openTab(
  window: AppWindow,
  stay: Stay,
  request: PlayRequest,
  rules: TabRules,
): Promise<Tab> {
  const { page, agent, traffic } = window
  const { app, secrets, patienceMs, links, shunned } = rules
  const steps: Step[] = []
  let requestsAtLastLook = -1

  async function travel(step: Travel): Promise<Travel | undefined> {
    const options = { timeout: patienceMs, waitUntil: 'commit' } as const
    if (step.type === 'open') await page.goto(app.expand(step.address), options).catch(() => {})
    else if (step.type === 'reload') await page.reload(options).catch(() => {})
    else if (!(await agent('canGo'))[step.type]) return undefined
    else await page[step.type === 'back' ? 'goBack' : 'goForward'](options).catch(() => {})
    return step
  }

  async function gesture(step: Aimed): Promise<Aimed | undefined> {
    const { loads } = traffic
    stay.declines = step.declines ?? false
    const taken = await agent('perform', step, steps.length).catch((error: unknown) => {
      if (error instanceof HasLeft) return step
      throw error
    })
    await settle(agent, traffic, request.isPatient)
    const { happened } = stay
    if (traffic.loads > loads) happened.departure ??= 'loads the whole page afresh'
    return taken && happened.dialogs.length === 0 ? { ...taken, declines: undefined } : taken
  }

  await load(window, stay, rules)
  await settle(agent, traffic)

  return {
    steps,
    async look(isLast): Promise<View> {
      if (request.isPatient) {
        await sleep(isLast ? PATIENT_MS.end : PATIENT_MS.step)
        await traffic.quiet()
      }
      const { view, departure, passwords, passwordSights } = await agent('look')
      // A cookie that scripts cannot read comes only with a reply.
      const cookies = traffic.count > requestsAtLastLook ? await page.context().cookies() : []
      requestsAtLastLook = traffic.count
      for (const secret of [...passwords, ...cookies.map(({ value }) => value)]) secrets.add(secret)
      for (const [key, value] of Object.entries(view.stored))
        if (key.startsWith('cookie ')) secrets.add(value)
        else secrets.addData(key, value)
      for (const place of [view, ...view.links]) {
        secrets.addAddress(place.address)
        place.address = app.shorten(place.address)
      }
      // One too short to be looked for elsewhere is still not shown in its field.
      for (const sight of passwordSights.map((at) => view.screen[at]!))
        sight.value = secrets.hide(sight.value ?? '').replace(/^(?!\[secret).+/s, '[secret]')

      const { happened } = stay
      stay.happened = nothingHappened()
      if (departure) happened.departure = `${departure.verb} ${app.shorten(departure.address)}`
      return { ...view, ...happened }
    },

    async situation() {
      const survey = await agent('survey')
      const own = survey.links.filter(({ href }) => app.holds(href) && !shunned?.test(href))
      const addressesOf = (isShown: boolean): Set<string> =>
        new Set(own.filter((link) => link.isShown === isShown).map(({ href }) => app.shorten(href)))
      const shown = addressesOf(true)
      const hidden = [...addressesOf(false)].filter((address) => !shown.has(address))
      for (const address of [...shown, ...hidden]) links.add(address)
      return {
        offers: survey.offers.filter(({ name }) => !shunned?.test(name)),
        travels: [
          { type: 'reload' },
          ...(['back', 'forward'] as const)
            .filter((type) => survey.canGo[type])
            .map((type) => ({ type })),
          ...hidden.map((address): Travel => ({ type: 'open', address })),
        ],
        waits: survey.hasTimers ? WAITS_MS : [],
        isHurried: false,
        mayAsk: true,
        literals: [],
      }
    },

    aim: (id) => agent('aim', id),

    async take(step) {
      steps.push(step)
      // An app that cannot start shows little, so the server fails only from the first step on.
      stay.isFailing = request.world.server === 'failing'
      if (isAimed(step)) return gesture(step)
      await agent('beginTurn', steps.length)
      const taken = step.type === 'wait' ? step : await travel(step)
      await settle(agent, traffic, request.isPatient, step.type === 'wait' ? step.ms : undefined)
      return taken
    },

    async picture(sights) {
      await agent('pose', sights, secrets.all)
      return page.screenshot({ timeout: patienceMs })
    },
  }
}
