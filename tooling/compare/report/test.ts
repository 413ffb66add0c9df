// A Playwright test for each difference. It goes through the same mirror, and the same gate.
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { stepsInWords } from '../../../shared/explorer/script.ts'
import type { Fault } from '../../../shared/explorer/search.ts'
import type { Result } from '../result.ts'
import type { Settings } from '../settings.ts'
import { titleOf } from './words.ts'

/** A line separator would end a comment, and let a page's text run as code. */
const comment = (text: string): string => `// ${text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}`
const absolute = (path?: string): string | undefined =>
  path && existsSync(path) ? resolve(path) : path

export const playwrightConfig = (browser: string): string => `export default {
  timeout: 120_000,
  outputDir: 'support/results',
  use: { launchOptions: { executablePath: process.env.CHROME_PATH ?? ${JSON.stringify(browser)} } },
}
`

export function reportTest(result: Result, faults: Fault[], settings: Settings): string {
  const { ignore, ignoreRequests, allowWrites, blockOtherHosts } = settings
  const apps: Settings = {
    original: absolute(result.original)!,
    port: absolute(result.port)!,
    replies: absolute(settings.replies),
    storageState: absolute(settings.storageState),
    ignore,
    ignoreRequests,
    allowWrites,
    blockOtherHosts,
  }

  const tests = faults.map(({ steps, world, differences }, index) => {
    const found = result.differences[index]!
    const lines = steps.flatMap((step) => [
      ...stepsInWords([step]).map(({ words }) => comment(words)),
      `${JSON.stringify(step)},`,
    ])
    const watch = differences.map(({ kind, place }) => ({ kind, place }))
    return `
${comment(`The original ${found.original}`)}
${comment(`The port ${found.port}`)}
test(${JSON.stringify(`${index + 1}. ${titleOf(found)}`)}, async ({ browser }) => {
  const differences = await replay(browser, apps, {
    server: ${JSON.stringify(world.server)},
    steps: [${lines.map((line) => `\n      ${line}`).join('')}
    ],
    watch: ${JSON.stringify(watch)},
  })
  expect(differences).toEqual([])
})
`
  })

  return `// Written by tandem compare. Each test fails for as long as the port differs from the original.
import { expect, test } from '@playwright/test'
import { replay } from './support/replay.mjs'

const apps = ${JSON.stringify(apps, undefined, 2)}
${tests.join('')}`
}
