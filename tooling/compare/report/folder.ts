import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { messageOf } from '../../../shared/helpers/text.ts'
import { findBrowser } from '../browser/launch.ts'
import type { Evidence } from '../compare.ts'
import { AGENT_FILE } from '../pair.ts'
import type { Result } from '../result.ts'
import { SIDES, type Settings } from '../settings.ts'
import { pictureName, reportPage } from './page.ts'
import { playwrightConfig, reportTest } from './test.ts'

const [PAGE, TEST, CONFIG] = ['index.html', 'differences.spec.mjs', 'playwright.config.mjs']
const PICTURE = /^difference-\d+-(original|port)\.png$/

/** Before the comparison, so that a minute's work is not lost to a bad folder. */
export function prepareFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true })
  } catch (cause) {
    throw new Error(`--report "${folder}" could not be made: ${messageOf(cause)}`, { cause })
  }
  const page = join(folder, PAGE)
  const isReport = existsSync(page) && readFileSync(page, 'utf8').includes('<h1 data-verdict=')
  const taken = [PAGE, TEST, CONFIG].find((name) => existsSync(join(folder, name)))
  if (taken && !isReport)
    throw new Error(
      `--report "${folder}" has a file named ${taken}, which would be overwritten. Choose another folder.`,
    )
}

/** Replaces an earlier report, and touches nothing else. Gives the path of the page. */
export function writeReport(
  folder: string,
  result: Result,
  evidence: Evidence[],
  settings: Settings,
): string {
  const write = (name: string, content: string | Buffer): void =>
    writeFileSync(join(folder, name), content)
  for (const name of readdirSync(folder))
    if (PICTURE.test(name) || name === TEST || name === CONFIG) rmSync(join(folder, name))

  for (const [index, { pictures }] of evidence.entries())
    if (pictures) for (const side of SIDES) write(pictureName(index + 1, side), pictures[side])
  write(
    PAGE,
    reportPage(
      result,
      evidence.map(({ pictures }) => Boolean(pictures)),
      TEST,
    ),
  )

  if (evidence.length > 0) {
    write(
      TEST,
      reportTest(
        result,
        evidence.map(({ fault }) => fault),
        settings,
      ),
    )
    write(CONFIG, playwrightConfig(findBrowser()))
    mkdirSync(join(folder, 'support'), { recursive: true })
    copyFileSync(AGENT_FILE, join(folder, 'support/compare-page.js'))
    copyFileSync(new URL('./replay.mjs', AGENT_FILE), join(folder, 'support/replay.mjs'))
  }
  return join(folder, PAGE)
}
