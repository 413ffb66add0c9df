import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type Browser } from 'playwright-core'
import { messageOf } from '../../../shared/helpers/text.ts'

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
]
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge']
const WINDOWS_APPS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
]

export function findBrowser(env = process.env): string {
  if (env.CHROME_PATH) {
    if (existsSync(env.CHROME_PATH)) return env.CHROME_PATH
    throw new Error(
      `CHROME_PATH is "${env.CHROME_PATH}", and there is no such file. Set it to Chrome, Chromium or Edge, or unset it.`,
    )
  }
  const within = (folders: (string | undefined)[], names: string[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? join(folder, name) : [])))
  const found = [
    ...within(env.PATH?.split(delimiter) ?? [], COMMANDS),
    ...within(
      ['/Applications', env.HOME && join(env.HOME, 'Applications')],
      MAC_APPS.map((name) => `${name}.app/Contents/MacOS/${name}`),
    ),
    ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], WINDOWS_APPS),
    chromium.executablePath(),
  ].find(existsSync)
  if (found) return found
  throw new Error(
    'No browser was found. Install Chrome, Chromium or Edge, or set CHROME_PATH to one, or run "npx playwright-core install chromium".',
  )
}

/** The user's own browser, with an empty profile and no window. The caller sees to signals. */
export async function launchBrowser(timeout: number): Promise<Browser> {
  const executablePath = findBrowser()
  try {
    return await chromium.launch({
      executablePath,
      timeout,
      args: ['--disable-gpu', '--disable-quic'],
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    })
  } catch (cause) {
    const why = /\[err\] (.*)/.exec(messageOf(cause))?.[1] ?? messageOf(cause).split('\n')[0]
    throw new Error(`The browser at "${executablePath}" did not start: ${why}`, { cause })
  }
}
