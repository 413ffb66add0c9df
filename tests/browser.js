import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { chromium } from '@playwright/test'

const ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-quic',
  '--disable-gpu',
  // A name for this machine that is not a secure context, as a laptop is to a classroom.
  // No other host can be reached.
  '--host-resolver-rules=MAP classroom.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost, EXCLUDE ::1',
]

function installedBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const programFiles = [process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)']].filter(Boolean)
  return [
    ...['google-chrome', 'chromium', 'chromium-browser'].flatMap((name) =>
      folders.map((folder) => join(folder, name)),
    ),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...programFiles.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
    ...programFiles.map((folder) => join(folder, 'Microsoft/Edge/Application/msedge.exe')),
    chromium.executablePath(),
  ].find(existsSync)
}

/** The Chromium that came from npm, with the system libraries that a bare machine lacks. */
async function packagedBrowser() {
  const folder = resolve('node_modules/.cache/chromium-libraries')
  if (!existsSync(join(folder, 'lib'))) {
    mkdirSync(folder, { recursive: true })
    const archive = readFileSync('node_modules/@sparticuz/chromium/bin/al2023.tar.br')
    execFileSync('tar', ['-x', '-C', folder], { input: brotliDecompressSync(archive) })
  }
  // Its own `args` are left out: they turn web security off, which the sandbox tests rely on.
  const executablePath = await (await import('@sparticuz/chromium')).default.executablePath()
  const libraries = [join(folder, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(':')
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH: libraries } }
}

/** The packaged browser comes before an installed one, as it is pinned and starts much faster. */
export async function launchOptions(extraArgs = []) {
  const args = [...ARGS, ...extraArgs]
  const isPackaged = process.platform === 'linux' && process.arch === 'x64'
  if (isPackaged && !process.env.CHROME_PATH) return { args, ...(await packagedBrowser()) }
  const executablePath = process.env.CHROME_PATH || installedBrowser()
  if (executablePath) return { args, executablePath }
  throw new Error(
    'No browser found. Install Chrome, set CHROME_PATH, or run: npx playwright install chromium',
  )
}
