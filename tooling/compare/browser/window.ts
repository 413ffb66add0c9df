// A browser context and its one page. Making one costs more than a whole short run, so each is reused.
import type { Browser, Dialog, Page } from 'playwright-core'
import { nothingHappened, type Happenings } from '../../../shared/explorer/view.ts'
import { shorten } from '../../../shared/helpers/text.ts'
import type { StorageState } from '../files.ts'
import type { AgentSettings } from '../page/agent.ts'
import { fenceIn } from './fence.ts'
import { installGate, type GateRules, type Visit } from './gate.ts'
import { createRemote, within, type Remote } from './remote.ts'
import { watchTraffic, type Traffic } from './traffic.ts'

export interface WindowRules extends GateRules {
  agentScript: string
  state?: StorageState
  /** How long a page may take to load, or to answer. */
  patienceMs: number
  streams: Set<string>
  warnings: Set<string>
}

/** One run's use of a window. */
export interface Stay extends Visit {
  happened: Happenings
  /** Whether a question in a dialog gets Cancel. */
  declines: boolean
}

export interface AppWindow {
  page: Page
  agent: Remote
  traffic: Traffic
  /** Readies it for a run, which is to load the app next. */
  begin(settings: AgentSettings, tape: Visit['tape']): Promise<Stay>
  /** Leaves nothing of the last run. */
  wipe(): Promise<void>
  close(): Promise<void>
}

const VIEWPORT = { width: 1280, height: 720 }

function answer(dialog: Dialog, stay: Stay): Promise<void> {
  const isQuestion = ['confirm', 'prompt'].includes(dialog.type())
  stay.happened.dialogs.push(dialog.message() || dialog.type())
  return isQuestion && stay.declines
    ? dialog.dismiss()
    : dialog.accept(dialog.defaultValue() || 'Ada')
}

export async function openWindow(browser: Browser, rules: WindowRules): Promise<AppWindow> {
  const { app, secrets, patienceMs, streams } = rules
  const newStay = (tape?: Visit['tape']): Stay => ({
    happened: nothingHappened(),
    tape,
    isFailing: false,
    declines: false,
  })
  let stay = newStay()
  let script: string | undefined

  const context = await browser.newContext({
    viewport: VIEWPORT,
    storageState: rules.state,
    // Its requests would get past the gate.
    serviceWorkers: 'block',
    acceptDownloads: false,
  })
  await installGate(context, rules, () => stay)
  const page = await context.newPage()
  const session = await context.newCDPSession(page)
  const traffic = await watchTraffic(session, { patienceMs: patienceMs / 3, streams })
  await fenceIn(session, app, (phrase) => (stay.happened.departure = phrase))

  context.on('page', (popup) => void popup.close().catch(() => {}))
  page.on('dialog', (dialog) => void answer(dialog, stay).catch(() => {}))
  page.on('download', (file) => (stay.happened.departure = `downloads ${file.suggestedFilename()}`))
  page.on('pageerror', ({ message }) =>
    stay.happened.errors.push(shorten(secrets.hide(message), 200)),
  )
  page.on('response', (response) => {
    const isCode = ['script', 'stylesheet'].includes(response.request().resourceType())
    const { origin, pathname } = new URL(response.url())
    if (isCode && response.status() >= 400 && origin === app.start.origin)
      rules.warnings.add(
        `The ${app.side} asks for ${pathname}, and gets status ${response.status()}.`,
      )
  })
  page.on('console', (line) => {
    if (line.type() === 'error' && /^\w*Error\b/.test(line.text()))
      stay.happened.hasLoggedError = true
  })

  return {
    page,
    traffic,
    agent: createRemote(session, patienceMs),
    async begin(settings, tape) {
      const source = `(() => {${rules.agentScript}\nagent.install(${JSON.stringify(settings)})})()`
      if (script)
        await session.send('Page.removeScriptToEvaluateOnNewDocument', { identifier: script })
      script = (await session.send('Page.addScriptToEvaluateOnNewDocument', { source })).identifier
      return (stay = newStay(tape))
    },
    async wipe() {
      stay = newStay()
      await page.goto('about:blank', { timeout: patienceMs })
      await Promise.all([
        context.clearCookies(),
        session.send('Storage.clearDataForOrigin', {
          origin: app.start.origin,
          storageTypes: 'local_storage,indexeddb,cache_storage,file_systems',
        }),
        session.send('Page.resetNavigationHistory'),
      ])
    },
    close: () => within(patienceMs, 'did not close', context.close()).catch(() => {}),
  }
}

export interface Windows {
  /** For as long as `use` takes. One that met trouble is not lent again. */
  lend<T>(use: (window: AppWindow) => Promise<T>): Promise<T>
  close(): Promise<void>
}

export function createWindows(browser: Browser, rules: WindowRules): Windows {
  const spare: AppWindow[] = []
  const all = new Set<AppWindow>()
  let isClosed = false

  return {
    async lend(use) {
      const window = spare.pop() ?? (await openWindow(browser, rules))
      all.add(window)
      let isSound = false
      try {
        if (isClosed) throw new Error('The comparison is over.')
        const result = await use(window)
        // Only a new context can be given a saved state.
        isSound =
          !rules.state &&
          (await window.wipe().then(
            () => true,
            () => false,
          ))
        return result
      } finally {
        if (isSound) spare.push(window)
        else await window.close().then(() => all.delete(window))
      }
    },
    async close() {
      isClosed = true
      await Promise.all([...all].map((window) => window.close()))
    },
  }
}
