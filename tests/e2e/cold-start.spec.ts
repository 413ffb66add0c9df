// The compiler's parts share a worker, and arrive in any order. The other tools have one each.
import { preview, runShared } from './support/editor'
import { expect, holdBack, region, test } from './support/site'

const EXTENSIONS = ['sfc', 'sass', 'less', 'react-compiler']
const CODE = {
  vue: {
    'App.vue':
      '<template><p>Cold</p></template><style lang="scss">$gap: 7px; p { top: $gap }</style><style lang="less">@gap: 3px; p { left: @gap }</style>',
  },
  react: {
    'App.jsx':
      'import "./look.sass"\nexport default function App() { "use memo"; return <p>Cold</p> }',
    'look.sass': '$gap: 7px\np\n  top: $gap\n',
  },
}

for (const [late, early] of [
  [['esbuild'], EXTENSIONS],
  [EXTENSIONS, ['esbuild']],
]) {
  test(`the first compile can need every tool, with ${late.join(', ')} last`, async ({ page }) => {
    const release = await holdBack(page, new RegExp(`/tool-(${late.join('|')})-`))
    const arrivals = [...early, 'bundler-worker'].map((name) =>
      page.waitForEvent('requestfinished', (request) => request.url().includes(`/tool-${name}-`)),
    )
    await runShared(page, CODE)
    await Promise.all(arrivals)
    // Gives the worker a turn with what has arrived.
    await expect.poll(() => page.workers().length).toBeGreaterThan(0)
    await page.workers()[0].evaluate(() => new Promise((done) => setTimeout(done, 0)))
    release()

    for (const side of ['Vue', 'React'])
      await expect(preview(page, side).getByText('Cold')).toHaveCSS('top', '7px')
    await expect(preview(page, 'Vue').getByText('Cold')).toHaveCSS('left', '3px')
    await region(page, 'React').getByRole('tab', { name: 'Compiled' }).click()
    await expect(region(page, 'React')).toContainText('memo_cache_sentinel')
  })
}
