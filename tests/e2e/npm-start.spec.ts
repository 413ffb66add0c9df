import { startServer } from './support/process'
import { add, button, expect, region, test, titles } from './support/site'

function installDevTools() {
  window.devTools = []
  window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__ = ({ name }) => {
    window.devTools.push(name)
    return (...enhancers) =>
      (create) =>
        enhancers.reduceRight((next, enhancer) => enhancer(next), create)
  }
  window.__VUE_DEVTOOLS_HOOK = {
    hook() {},
    callHook: (_event, plugin) => window.devTools.push(plugin?.id),
  }
}

test('npm start serves every view, traced, with no warning and with DevTools connected', async ({
  page,
}) => {
  // Vite allows a project one dev server, and the developer's own may be running.
  const { url, stop } = await startServer('npm start -- --port 0 --bypass-lock', {
    env: { ...process.env, BROWSER: 'none' },
  })
  try {
    await page.addInitScript(installDevTools)
    await page.goto(url)
    await add(region(page, 'React'), 'Hello')
    await expect(page.locator('[data-kind=event]')).toHaveText([
      'TaskManager emits add("Hello")',
      'TaskManager calls onAdd("Hello")',
    ])
    await region(page, 'Vue').getByLabel('Hello', { exact: true }).check()
    await expect(page.locator('[data-kind=event]')).toHaveText([
      /TaskItem emits/,
      /TaskList emits/,
      /TaskItem calls/,
    ])
    await expect(page.locator('[data-name=TaskItem]')).toHaveText(
      Array(2).fill('TaskItem rendered · prop task changed'),
    )
    expect(await page.evaluate(() => window.devTools)).toEqual(
      expect.arrayContaining(['Tandem tasks', 'dev.esm.pinia']),
    )

    await page.goto(`${url}#/playground`)
    await expect(page.frameLocator('[title="Vue preview"]').getByText('Hello, world')).toBeVisible()
    await expect(
      page.frameLocator('[title="React preview"]').getByText('Hello, world'),
    ).toBeVisible()

    for (const side of ['vue', 'react']) {
      await page.goto(`${url}src-${side}/index.html`)
      await expect(titles(page).nth(3)).toHaveText('Hello')
      await button(page, 'Generate 1,000 tasks').click()
      await page.locator('.toggle').first().click()
      await expect(page.locator('.summary')).toContainText(
        side === 'vue' ? '1,004 tasks' : '2,004 tasks',
      )
    }
  } finally {
    stop()
  }
})
