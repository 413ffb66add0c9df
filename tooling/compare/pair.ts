// The two apps in a browser, each as something that the explorer can play a script on.
import { readFileSync } from 'node:fs'
import type { Browser } from 'playwright-core'
import { createExplorer } from '../../shared/explorer/choosing/explorer.ts'
import type { Difference } from '../../shared/explorer/differences/difference.ts'
import { playOn } from '../../shared/explorer/play.ts'
import {
  stepsInWords,
  type Play,
  type PlayRequest,
  type World,
} from '../../shared/explorer/script.ts'
import type { Fault, Sides } from '../../shared/explorer/search.ts'
import { openApps, withoutUser, type App } from './apps.ts'
import { stopStrayWrites } from './browser/backstop.ts'
import { Stuck } from './browser/remote.ts'
import { openTab, type Tab } from './browser/tab.ts'
import { createTapes } from './browser/tape.ts'
import { createWindows } from './browser/window.ts'
import { readReplies, readStorageState, stateFor } from './files.ts'
import { createSecrets, type Secrets } from './secrets.ts'
import { SIDES, type Settings, type Side } from './settings.ts'

export interface Pair {
  play: Sides<Play>
  /** Whether the user wants to hear of such a difference. */
  counts(difference: Difference, world: World): boolean
  /** What each app shows at the end of a fault's steps, as a PNG. */
  pictures(fault: Fault): Promise<Sides<Buffer>>
  /** The addresses of the links in the original that stay inside it. */
  links: Set<string>
  warnings: Set<string>
  secrets: Secrets
  close(): Promise<void>
}

/** The built agent lies beside whichever built file this is part of. */
export const AGENT_FILE = new URL('./compare-page.js', import.meta.url)
const MINUTE = 60_000
/** It would end the session that both apps, and the user, depend on. */
const LOGGING_OUT = /\b(log|sign)[ _-]?(out|off)\b/i

async function checkSelectors(browser: Browser, selectors: string[]): Promise<void> {
  if (selectors.length === 0) return
  const page = await browser.newPage()
  for (const selector of selectors)
    await page
      .evaluate((each) => void document.querySelector(each), selector)
      .catch(() => {
        throw new Error(`--ignore takes a CSS selector, and "${selector}" is not one.`)
      })
  await page.close()
}

/** `launch` is called last, so that a mistake in the settings is told at once. */
export async function openPair(
  settings: Settings,
  launch: () => Promise<Browser>,
  patienceMs: number,
): Promise<Pair> {
  const { ignore = [], ignoreRequests = [], skip = [] } = settings
  const replies = settings.replies ? readReplies(settings.replies) : []
  const state = settings.storageState ? readStorageState(settings.storageState) : undefined
  const apps = await openApps(settings)
  const browser = await launch()
    .then((launched) => checkSelectors(launched, ignore).then(() => launched))
    .catch((error: unknown) => {
      apps.close()
      throw error
    })

  const endBackstop = await stopStrayWrites(browser)
  const [secrets, explorer, tapeOf] = [createSecrets(), createExplorer(), createTapes()]
  const [links, streams, warnings] = [new Set<string>(), new Set<string>(), new Set<string>()]
  for (const side of SIDES) secrets.addAddress(apps[side].start.href)
  for (const { value } of state?.cookies ?? []) secrets.add(value)
  const agentScript = readFileSync(AGENT_FILE, 'utf8')
  const startTime = Math.floor(Date.now() / MINUTE) * MINUTE
  const windowsOf = (app: App, other: App) =>
    createWindows(browser, {
      app,
      replies,
      ignored: ignoreRequests,
      hosts: settings.blockOtherHosts ? [app.start.host, other.start.host] : undefined,
      secrets,
      agentScript,
      state: state && stateFor(app, other, state),
      patienceMs,
      streams,
      warnings,
    })
  const windows = {
    original: windowsOf(apps.original, apps.port),
    port: windowsOf(apps.port, apps.original),
  }
  let runs = 0

  async function inTab<T>(
    side: Side,
    request: PlayRequest,
    use: (tab: Tab) => Promise<T>,
  ): Promise<T> {
    const [app, { world }] = [apps[side], request]
    const tape = settings.allowWrites ? tapeOf(world.turn ?? 0) : undefined
    const forAgent = {
      run: ++runs,
      world,
      startTime,
      scope: app.scope,
      ignored: ignore.join() || undefined,
    }
    const rules = {
      app,
      secrets,
      patienceMs,
      links: side === 'original' ? links : new Set<string>(),
      shunned: state && LOGGING_OUT,
    }
    let tab: Tab | undefined
    try {
      return await windows[side].lend(async (window) => {
        tab = await openTab(window, await window.begin(forAgent, tape), request, rules)
        return use(tab)
      })
    } catch (error) {
      if (!(error instanceof Stuck)) throw error
      const steps = stepsInWords(secrets.hideIn(tab?.steps ?? [])).map(
        ({ words }) => `\n  ${words}`,
      )
      const when = steps.length > 0 ? `, after these steps:${steps.join('')}` : '.'
      throw new Error(
        secrets.hide(`The ${side}, ${withoutUser(settings[side])}, ${error.message}${when}`),
        { cause: error },
      )
    }
  }

  /** Each app's own origin is no difference, wherever it shows. */
  const playOf =
    (side: Side): Play =>
    async (request) => {
      const run = await inTab(side, request, (tab) => playOn(tab, request, explorer))
      const views = JSON.stringify(run.views).replaceAll(
        apps[side].start.origin,
        apps.original.start.origin,
      )
      return { ...run, views: secrets.hideIn(JSON.parse(views) as typeof run.views) }
    }

  function pictureOf(side: Side, { steps, world, differences }: Fault): Promise<Buffer> {
    const request = { script: steps, world }
    const sights = differences.flatMap(({ sides }) => sides[SIDES.indexOf(side)]!.at ?? [])
    return inTab(side, request, (tab) =>
      playOn(tab, request, explorer).then(() => tab.picture(sights)),
    )
  }

  return {
    play: { original: playOf('original'), port: playOf('port') },
    // A request that is held back may be called off before it is ever sent.
    counts: ({ kind }, { server }) =>
      !skip.includes(kind) && (kind !== 'request' || server === 'steady' || server === 'failing'),
    async pictures(fault) {
      const [original, port] = await Promise.all(SIDES.map((side) => pictureOf(side, fault)))
      return { original: original!, port: port! }
    },
    links,
    warnings,
    secrets,
    async close() {
      // The backstop goes last, as a page may send something as it closes.
      await Promise.all(SIDES.map((side) => windows[side].close()))
      await endBackstop()
      apps.close()
    },
  }
}
