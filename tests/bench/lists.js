import { installDriver } from './in-page.js'
import { watchLoad } from './quiet.js'
import { median, printTable } from './report.js'

const SIZES = [100, 1000, 10_000]
const OPERATIONS = ['add', 'toggle', 'delete', 'filter', 'search', 'toggle all']
const WARM_UP = 3

const WORDS = ['Review', 'Test', 'Document', 'Refactor', 'Ship']
const seed = (size) =>
  Array.from({ length: size }, (_, i) => ({
    id: `t${i}`,
    title: `${WORDS[i % 5]} item ${i}`,
    completed: i % 2 === 1,
  }))

export async function open(browser, { url, isForeign }, size) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } })
  await page.addInitScript(installDriver)
  await page.addInitScript(
    (tasks) => localStorage.setItem('tandem:v1:tasks', JSON.stringify(tasks)),
    seed(size),
  )
  await page.goto(url)
  await page.waitForSelector('.new-todo')
  await page.waitForTimeout(300)
  const isSeeded = !isForeign || (await page.locator('.todo-list li').count()) > 0
  if (!isSeeded) await page.evaluate((tasks) => window.driver.fill(tasks), seed(size))
  return page
}

async function heapOf(page) {
  const session = await page.context().newCDPSession(page)
  await page.waitForTimeout(1000)
  await session.send('HeapProfiler.collectGarbage')
  return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6
}

/** Medians by app name. The apps take turns, so that a noisy moment falls on all alike. */
async function measureSize(browser, apps, size, rounds) {
  const settle = await watchLoad(browser)
  const runs = []
  for (const app of apps) runs.push({ app, page: await open(browser, app, size), samples: {} })
  for (const run of runs) run.samples.heap = [await heapOf(run.page)]

  // "Toggle all" goes last, because it leaves nothing for the filter to tell apart.
  for (const group of [
    ['add', 'delete', 'toggle', 'filter', 'search'],
    ['toggle all'],
    ['saving'],
  ]) {
    for (let round = -WARM_UP; round < rounds; round++) {
      // No app always follows the same one.
      runs.reverse()
      for (const name of group) {
        for (const { page, samples } of runs) {
          const ms = await page.evaluate(
            (name) =>
              name === 'saving' ? window.driver.measureSaving() : window.driver.measure(name),
            name,
          )
          if (round >= 0) (samples[name] ??= []).push(ms)
          await settle(page)
        }
      }
    }
  }
  for (const { page } of runs) await page.close()
  return Object.fromEntries(
    runs.map(({ app, samples }) => [
      app.name,
      Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, median(all)])),
    ]),
  )
}

export async function benchLists(browser, apps, rounds) {
  const results = {}
  for (const size of SIZES) {
    const result = (results[size] = await measureSize(browser, apps, size, rounds))
    const rows = apps.map(({ name }) => [
      name,
      ...[...OPERATIONS, 'saving', 'heap'].map((key) => result[name][key]),
    ])
    printTable(
      `${size.toLocaleString('en-US')} tasks: median ms`,
      ['', ...OPERATIONS, 'saving', 'heap, MB'],
      rows,
    )
  }

  const ratio = (label, top, bottom) => [
    label,
    ...OPERATIONS.map((name) => (top[name] / bottom[name]).toFixed(2)),
  ]
  const [small, large] = [results[100], results[10_000]]
  printTable(
    'Ratios',
    ['', ...OPERATIONS],
    [
      ...['Vue', 'React', 'Workbench'].map((app) =>
        ratio(`${app}: 10,000 over 100`, large[app], small[app]),
      ),
      ...['Vue', 'React'].map((app) =>
        ratio(`Baseline over ${app}, at 10,000`, large.Baseline, large[app]),
      ),
      ...['Vue', 'React'].map((app) =>
        ratio(`${app} over baseline, at 100`, small[app], small.Baseline),
      ),
      ...SIZES.map((size) =>
        ratio(
          `Traced over untraced, at ${size.toLocaleString('en-US')}`,
          results[size].Workbench,
          results[size]['Workbench, no tracer'],
        ),
      ),
    ],
  )
}

export async function benchHeap(browser, apps) {
  const rows = []
  for (const app of apps) {
    const page = await open(browser, app, 10_000)
    const row = [app.name]
    // The first 600 fill undo and the trace.
    for (const count of [600, 2500, 2500]) {
      await page.evaluate((count) => window.driver.churn(count), count)
      row.push(await heapOf(page))
    }
    rows.push(row)
    await page.close()
  }
  printTable(
    'Heap at 10,000 tasks, MB',
    ['', 'undo full', '2,500 operations later', '5,000 later'],
    rows,
  )
}
