import {
  add,
  button,
  downloadedBy,
  expect,
  openTab,
  region,
  storedTitles,
  TASKS_KEY,
  test,
  titles,
} from './support/site'

const [VUE, REACT] = ['src-vue/index.html', 'src-react/index.html']

test('a change survives its tab closing at once', async ({ context }) => {
  const first = await openTab(context, VUE)
  await first.clock.install()
  await first.clock.pauseAt(Date.now() + 60_000)
  await add(first, 'Kept')
  await Promise.all([first.waitForEvent('close'), first.close({ runBeforeUnload: true })])
  await expect(titles(await openTab(context, REACT))).toHaveText(['Kept'])
})

test('typing, searching and filtering write nothing', async ({ page }) => {
  await page.clock.install()
  await page.goto(REACT)
  await add(page, 'One')
  await page.clock.runFor(1000)
  await page.evaluate(() => {
    window.writes = 0
    Storage.prototype.setItem = () => window.writes++
  })
  await page.locator('.new-todo').pressSequentially('abc')
  await page.locator('.search').pressSequentially('on')
  await page.getByRole('link', { name: 'Active' }).click()
  await page.clock.runFor(1000)
  expect(await page.evaluate(() => window.writes)).toBe(0)
  await page.locator('.toggle').click()
  await page.clock.runFor(1000)
  expect(await page.evaluate(() => window.writes)).toBe(1)
})

test('two tabs adding 50 tasks each end with all 100, over plain http', async ({
  context,
  site,
}) => {
  const classroom = site.replace('127.0.0.1', 'classroom.test')
  const tabs = [await openTab(context, classroom + VUE), await openTab(context, classroom + REACT)]
  expect(await tabs[0].evaluate(() => isSecureContext)).toBe(false)

  const names = (tab) => Array.from({ length: 50 }, (_, i) => `Tab ${tab}, task ${i}`)
  await Promise.all(tabs.map((page, tab) => add(page, ...names(tab))))
  for (const page of tabs) await expect(titles(page)).toHaveCount(100)
  await expect
    .poll(async () => (await storedTitles(tabs[0])).sort())
    .toEqual([...names(0), ...names(1)].sort())
})

test('the workbench follows another tab, and undo spares that tab’s work', async ({ context }) => {
  const single = await openTab(context, VUE)
  await add(single, 'First')
  await expect.poll(() => storedTitles(single)).toEqual(['First'])
  const workbench = await openTab(context, 'index.html')
  await add(region(workbench, 'React'), 'Mine')
  await expect(titles(single)).toHaveText(['First', 'Mine'])
  await add(single, 'Theirs')
  await expect(titles(region(workbench, 'React'))).toHaveCount(3)

  await button(region(workbench, 'Vue'), 'Undo').click()
  for (const scope of [single, region(workbench, 'Vue'), region(workbench, 'React')]) {
    await expect(titles(scope)).toHaveText(['First', 'Theirs'])
  }
})

for (const url of [VUE, REACT]) {
  test(`${url} loads what it can of damaged data, and offers the original`, async ({ page }) => {
    const damaged = '[{"id":"1","title":"Readable","completed":false},{"id":"2","tit'
    await page.goto(url)
    await page.evaluate(([key, text]) => localStorage.setItem(key, text), [TASKS_KEY, damaged])
    await page.reload()
    await add(page, 'New')
    await page.reload()
    await expect(titles(page)).toHaveText(['Readable', 'New'])
    expect(String(await downloadedBy(page, button(page, 'Download the original')))).toBe(damaged)
    await button(page, 'Discard it').click()
    await page.reload()
    await expect(titles(page)).toHaveCount(2)
    await expect(page.getByRole('alert')).toHaveCount(0)
  })
}

const BREAKAGES = {
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('No room', 'QuotaExceededError')
    }
  },
  blocked: () => {
    // As in Firefox.
    window.BroadcastChannel = function () {
      throw new DOMException('Denied', 'SecurityError')
    }
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError')
        },
      })
    }
  },
}

for (const [name, breakStorage] of Object.entries(BREAKAGES)) {
  test(`with storage ${name}, both panes work, say so and offer a backup`, async ({ page }) => {
    await page.addInitScript(breakStorage)
    await page.goto('index.html')
    await add(region(page, 'Vue'), 'Unsaved')
    for (const side of ['Vue', 'React']) {
      await expect(region(page, side).getByRole('alert')).toContainText(
        `Not saving: this browser’s storage is ${name}`,
      )
      expect(
        String(await downloadedBy(page, button(region(page, side), 'Download a backup'))),
      ).toContain('Unsaved')
    }
  })
}

test('with storage blocked, every other page starts and says so', async ({ page }) => {
  await page.addInitScript(BREAKAGES.blocked)
  const views = ['lessons', 'lessons/emit', 'lessons/emit/exercise', 'playground']
  for (const url of [VUE, REACT, ...views.map((view) => `index.html#/${view}`)]) {
    await page.goto('about:blank')
    await page.goto(url)
    await expect(page.getByRole('alert'), url).toContainText('storage is blocked')
  }
})
