// Runs code in the real sandbox on a blank page, with no need for a built site.
import { readFileSync } from 'node:fs'
import { test as base } from '@playwright/test'
import { rolldown } from 'rolldown'
import { loadPack } from '../../../tooling/frame-packs'

const STYLES = ['shared/styles/tokens.css', 'shared/styles/base.css', 'shared/sandbox/preview.css']

export const test = base.extend({
  runChecks: [
    async ({ browser }, use) => {
      const page = await browser.newPage()
      const bundle = await rolldown({ input: './shared/sandbox/host.ts', platform: 'browser' })
      const { output } = await bundle.generate({ format: 'iife', name: 'host' })
      await page.addScriptTag({ content: output[0].code })
      await page.exposeFunction('bundlePack', async (name) => String(await loadPack(name)))
      const css = STYLES.map((path) => readFileSync(path, 'utf8')).join('\n')

      await use((program, request) =>
        page.evaluate(
          ([program, request, css]) => {
            const packs = (window.packs ??= {})
            const loadPack = (name) => (packs[name] ??= window.bundlePack(name))
            return window.host.runChecks(program, request, { loadPack, css, theme: 'light' })
          },
          [program, request, css],
        ),
      )
      await page.close()
    },
    { scope: 'worker' },
  ],
})
