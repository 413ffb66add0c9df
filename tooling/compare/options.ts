import { parseArgs } from 'node:util'
import { KINDS, type Kind } from '../../shared/explorer/differences/difference.ts'
import type { Settings } from './settings.ts'

const DEFAULT_SECONDS = 60
/** With --steps alone, time is only a last resort. */
const SECONDS_WITH_STEPS = 3600
const MAX_SECONDS = 86_400

export const COMPARE_HELP = `Usage: tandem compare <original> <port> [options]

Explores the original in a browser, repeats each step in the port, and prints how they differ.
Each is an address, or a folder of built files. It uses your Chrome, Chromium or Edge, or CHROME_PATH.

Exploring:
      --time <seconds>        How long it may take (default ${DEFAULT_SECONDS}); 90s and 5m work too
      --steps <number>        Stop after this many steps, which are the same on any machine
      --seed <number>         Another seed takes other steps (default 1)
      --path <path>           A further place to start, such as /settings. May be repeated.
      --storage-state <file>  Playwright's cookies and storage, for a logged-in user
      --bail                  Stop at the first difference

Leaving out (each may be repeated):
      --ignore <selector>         Neither use nor compare these elements; "title" is the title
      --ignore-request <address>  Do not compare these requests; * stands for any text
      --skip <kind>               Do not compare this kind of thing, such as colour or layout

Requests (by default only GET and HEAD reach a server, and the rest get an echo):
      --replies <file>     Answer from this file, as the playground does from replies.json
      --allow-writes       Let the original's writes through, and play the replies to the port
      --block-other-hosts  Let nothing reach a host other than the two apps' own

Reporting:
      --report <folder>  Write a page with screenshots, and a Playwright test for each difference
      --json             Print the result as JSON
  -h, --help             Show this help

The exit code is 0 if no difference was found, 1 if one was, and 2 if it could not compare.`

export interface CommandOptions extends Settings {
  seconds: number
  steps?: number
  seed: number
  paths: string[]
  bail?: boolean
  report?: string
  json?: boolean
}

function wholeNumber(option: string, text: string, least: number): number {
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text)
  throw new Error(`${option} takes a whole number from ${least} up, not "${text}".`)
}

function secondsIn(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?(s|m|min)?$/.exec(text) ?? []
  const seconds = Number(amount) * (unit?.startsWith('m') ? 60 : 1)
  if (seconds >= 1 && seconds <= MAX_SECONDS) return seconds
  throw new Error(`--time takes from 1 second to a day, such as 90 or 5m, not "${text}".`)
}

function kindOf(text: string): Kind {
  const kind = KINDS.find((each) => each === text.trim().replace(/^color$/, 'colour'))
  if (kind && kind !== 'crash') return kind
  throw new Error(`--skip takes one of ${KINDS.slice(1).join(', ')}; not "${text}".`)
}

function pathOf(text: string): string {
  if (/^([a-z][\w+.-]*:)?\/\//i.test(text))
    throw new Error(`--path takes a path inside both apps, such as /settings, not "${text}".`)
  return /^[/?#]/.test(text) ? text : `/${text}`
}

/** Gives nothing for `--help`, and throws an error that names what is wrong with the arguments. */
export function parseCompareOptions(args: string[]): CommandOptions | undefined {
  const [text, texts, flag] = [
    { type: 'string' },
    { type: 'string', multiple: true },
    { type: 'boolean' },
  ] as const
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      time: text,
      steps: text,
      seed: text,
      path: texts,
      'storage-state': text,
      bail: flag,
      ignore: texts,
      'ignore-request': texts,
      skip: texts,
      replies: text,
      'allow-writes': flag,
      'block-other-hosts': flag,
      report: text,
      json: flag,
      help: { ...flag, short: 'h' },
    },
  })
  if (values.help) return undefined
  const [original, port, extra] = positionals
  if (!original || !port)
    throw new Error('Name the original and the port: each an address, or a folder of built files.')
  if (extra) throw new Error(`Name two apps, not also "${extra}".`)
  for (const [name, value] of Object.entries(values))
    if ([value].flat().some((each) => String(each).trim() === ''))
      throw new Error(`--${name} was given an empty value.`)

  const usualSeconds = values.steps ? SECONDS_WITH_STEPS : DEFAULT_SECONDS
  return {
    original,
    port,
    seconds: values.time ? secondsIn(values.time) : usualSeconds,
    steps: values.steps ? wholeNumber('--steps', values.steps, 1) : undefined,
    seed: wholeNumber('--seed', values.seed ?? '1', 0),
    paths: values.path?.map(pathOf) ?? [],
    storageState: values['storage-state'],
    bail: values.bail,
    ignore: values.ignore,
    ignoreRequests: values['ignore-request'],
    skip: values.skip?.flatMap((list) => list.split(',')).map(kindOf),
    replies: values.replies,
    allowWrites: values['allow-writes'],
    blockOtherHosts: values['block-other-hosts'],
    report: values.report,
    json: values.json,
  }
}
