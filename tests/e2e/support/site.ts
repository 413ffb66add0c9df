import AxeBuilder from '@axe-core/playwright'
import { test as base, expect } from '@playwright/test'
import { serveFolder } from '../../serve.js'

export { expect }

export const TASKS_KEY = 'tandem:v1:tasks'
export const STARTERS = ['Learn Vue', 'Learn React', 'Build something with both']

/** A `blob:` or `data:` address has none. */
const OWN_HOSTS = ['127.0.0.1', 'localhost', 'classroom.test', '']

/** The built site. A test fails on a console warning, an uncaught error or a request to another host. */
export const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const server = await serveFolder('dist')
      await use(server)
      server.close()
    },
    { scope: 'worker' },
  ],
  /** Starting TypeScript doubles the cost of a test that edits, so it arrives only where asked for. */
  hasTypeScript: [false, { option: true }],
  /** So do the hints, which bring Babel and ESLint's rules. */
  hasHints: [false, { option: true }],
  site({ server, hasTypeScript, hasHints }, use) {
    server.stall(
      [!hasTypeScript && 'tool-types-worker', !hasHints && 'tool-hints-worker'].filter(Boolean),
    )
    return use(server.url)
  },
  baseURL: ({ site }, use) => use(site),

  /** A test that provokes trouble adds its pattern here. */
  expectedTrouble: [
    async ({ context }, use) => {
      const trouble = []
      const expected = []
      context.on('weberror', (error) => trouble.push(String(error.error())))
      context.on('console', (message) => {
        if (['warning', 'error'].includes(message.type())) trouble.push(message.text())
      })
      context.on('request', (request) => {
        if (!OWN_HOSTS.includes(new URL(request.url()).hostname))
          trouble.push(`A request went to ${request.url()}`)
      })
      await use(expected)
      expect(trouble.filter((text) => !expected.some((pattern) => pattern.test(text)))).toEqual([])
    },
    { auto: true },
  ],
})

export const button = (scope, name) => scope.getByRole('button', { name, exact: true })
export const region = (page, name) => page.getByRole('region', { name, exact: true })
export const titles = (scope) => scope.locator('.todo-list label')

/** On the Compare page, Import, Export and the demo tools are folded away. */
export const showTools = (page) => button(page, 'More tools').click()

export async function add(scope, ...names) {
  for (const name of names) {
    await scope.locator('.new-todo').fill(name)
    await scope.locator('.new-todo').press('Enter')
  }
}

/**
 * Loads a view of the workbench afresh, and waits for it. `page.goto` alone returns before the
 * view has loaded and, when only the hash differs, may return before the address has changed.
 */
export async function openView(page, hash = '') {
  await page.goto('about:blank')
  await page.goto(`index.html${hash}`)
  await expect(page.locator('main > *').first()).toBeAttached()
}

/** The route stays in place, because taking one away can leave a request in flight hanging. */
export function failOnce(page, pattern, fail = (route) => route.abort()) {
  let seen = 0
  return page.route(pattern, (route) => (seen++ === 0 ? fail(route) : route.fallback()))
}

/** Requests wait until the function that this gives is called. */
export async function holdBack(page, pattern) {
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route(pattern, (route) => released.then(() => route.fallback()))
  return release
}

export async function openTab(context, url) {
  const page = await context.newPage()
  await page.goto(url)
  return page
}

export function storedTitles(page) {
  return page.evaluate(
    (key) => JSON.parse(localStorage.getItem(key) ?? '[]').map(({ title }) => title),
    TASKS_KEY,
  )
}

export async function downloadedBy(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()])
  return Buffer.concat(await (await download.createReadStream()).toArray())
}

export const jsonFile = (content) => ({
  name: 'file.json',
  mimeType: 'application/json',
  buffer: Buffer.from(content),
})

export async function expectBoth(page, expected) {
  for (const side of ['Vue', 'React']) await expect(titles(region(page, side))).toHaveText(expected)
}

/** Unlike `expect.poll`, this also tries again after an error, such as from a frame that has gone. */
export const eventually = (attempt) => expect(attempt).toPass({ timeout: 120_000 })

/** One move is not enough: what loads meanwhile may shift the line from under the pointer. */
export const expectPaired = (line, twin, text) =>
  eventually(async () => {
    await line.page().mouse.move(0, 0)
    await line.hover()
    await expect(twin).toBeVisible({ timeout: 3000 })
    if (text) await expect(twin).toHaveText(text, { timeout: 3000 })
  })

/** Tried again, as axe may catch a colour in mid-transition, or lose a frame that is replaced. */
export const expectAccessible = (page) =>
  eventually(async () => {
    const { violations } = await new AxeBuilder({ page })
      // Every rule still runs. Only the describing of each element that passes is saved.
      .options({ resultTypes: ['violations'] })
      .exclude('iframe[inert]')
      .analyze()
    expect(
      violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(' | ')}`),
    ).toEqual([])
  })

export async function expectNoOverflow(page) {
  const excess = () => document.documentElement.scrollWidth - document.documentElement.clientWidth
  await expect.poll(() => page.evaluate(excess)).toBe(0)
}
