// Runs code in the real sandbox on a blank page, with no need for a built site.
import { readFileSync } from 'node:fs'
import { test as base } from '@playwright/test'
import { rolldown } from 'rolldown'
import { loadPack } from '../../../tooling/frame-packs'
import { compileExample } from '../../../tooling/lessons/compile'

const STYLES = ['shared/styles/tokens.css', 'shared/styles/base.css', 'shared/sandbox/preview.css']

export const test = base.extend({
  sandboxPage: [
    async ({ browser }, use) => {
      const page = await browser.newPage()
      const bundle = await rolldown({
        input: './tests/e2e/support/sandbox-entry.ts',
        platform: 'browser',
      })
      const { output } = await bundle.generate({ format: 'iife', name: 'host' })
      await page.addScriptTag({ content: output[0].code })
      await page.exposeFunction('bundlePack', async (name) => String(await loadPack(name)))
      const css = STYLES.map((path) => readFileSync(path, 'utf8')).join('\n')
      await page.evaluate((css) => {
        // Frames inherit this. With no base, as on a blank page, `new Request('/api')` throws.
        const base = document.head.appendChild(document.createElement('base'))
        base.href = 'https://frame.invalid/'
        const packs = {}
        window.setup = {
          loadPack: (name) => (packs[name] ??= window.bundlePack(name)),
          css,
          theme: 'light',
        }
      }, css)
      await use(page)
      await page.close()
    },
    { scope: 'worker' },
  ],

  runChecks: ({ sandboxPage }, use) =>
    use((...args) =>
      sandboxPage.evaluate((args) => window.host.runChecks(...args, window.setup), args),
    ),

  differenceAtStart: ({ sandboxPage }, use) =>
    use((...programs) =>
      sandboxPage.evaluate(
        (programs) => window.host.differenceAtStart(programs, window.setup),
        programs,
      ),
    ),

  /** Compares two projects. A fault comes with its steps in words, and its likely cause. */
  compare: ({ sandboxPage }, use) =>
    use(async (vue, react, given) => {
      const programs = {
        vue: (await compileExample('test', 'vue', vue)).program,
        react: (await compileExample('test', 'react', react)).program,
      }
      return sandboxPage.evaluate(
        async ([programs, react, given]) => {
          const { compareInFrames, likelyCause, stepsInWords } = window.host
          const result = await compareInFrames(programs, window.setup, { given })
          return {
            ...result,
            words: stepsInWords(result.steps ?? []).map(({ words }) => words),
            says: result.difference?.sides.map(({ says }) => says),
            lesson: result.world && likelyCause(result, react)?.lesson,
          }
        },
        [programs, react, given],
      )
    }),
})
