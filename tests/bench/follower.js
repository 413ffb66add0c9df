import { open } from './lists.js'
import { median, printTable } from './report.js'

const GESTURES = {
  tick: { event: 'click', make: (app) => app.locator('.toggle').first().click() },
  'type a letter': { event: 'input', make: (app) => app.locator('.new-todo').press('a') },
}

/** Runs in the page: is the follower level by the first paint after the next event of a type? */
function watchNext(type) {
  const look = (app) =>
    [app.querySelector('.new-todo').value, app.querySelector('.todo-count').textContent].join()
  const apps = [...document.querySelectorAll('.app-root')]
  const before = look(apps[0])

  window.next = new Promise((done) => {
    const listener = ({ isTrusted, timeStamp }) => {
      if (!isTrusted) return
      removeEventListener(type, listener, true)
      // Resize observers run after every animation frame callback, and before the paint.
      const observer = new ResizeObserver(() => {
        observer.disconnect()
        const [vue, react] = apps.map(look)
        done({ isLevel: vue === react && vue !== before, ms: performance.now() - timeStamp })
      })
      observer.observe(document.body)
    }
    addEventListener(type, listener, true)
  })
}

export async function benchFollower(browser, workbench, rounds) {
  const rows = []
  for (const size of [100, 10_000]) {
    const page = await open(browser, workbench, size)
    for (const [name, { event, make }] of Object.entries(GESTURES)) {
      const results = []
      for (let round = 0; round < rounds * 2; round++) {
        await page.evaluate(watchNext, event)
        await make(page.locator('.app-root').nth(round % 2))
        results.push(await page.evaluate(() => window.next))
        await page.waitForTimeout(200)
      }
      rows.push([
        `${name}, ${size.toLocaleString('en-US')} tasks`,
        `${results.filter(({ isLevel }) => isLevel).length} of ${results.length}`,
        median(results.map(({ ms }) => ms)),
      ])
    }
    await page.close()
  }
  printTable(
    'The follower, each side leading in turn',
    ['', 'level at the first paint', 'median ms to that paint'],
    rows,
  )
}
