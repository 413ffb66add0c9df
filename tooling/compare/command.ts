// `tandem compare`. It is built to a file of its own, so that no other command loads Playwright.
import { messageOf } from '../../shared/helpers/text.ts'
import { compareApps } from './compare.ts'
import { COMPARE_HELP, parseCompareOptions, type CommandOptions } from './options.ts'
import { prepareFolder, writeReport } from './report/folder.ts'
import { foundText, printable, progressText, summaryText } from './report/terminal.ts'

const EXIT_CODES = { same: 0, different: 1, unable: 2 }
const INTERRUPTED = 130
/** In a log, where a line cannot be written over. */
const PROGRESS_EVERY_S = 5

const complain = (message: string): void =>
  console.error(`tandem: ${message.split('\n').map(printable).join('\n')}`)

async function compare(options: CommandOptions): Promise<number> {
  const { json, report } = options
  if (report) prepareFolder(report)
  const interruption = new AbortController()
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () =>
      interruption.signal.aborted ? process.exit(INTERRUPTED) : interruption.abort(),
    )

  const { isTTY } = process.stderr
  const status = (line: string): void =>
    void process.stderr.write(isTTY ? `\r\x1b[K${line}` : line && `${line}\n`)
  let [found, lastTold] = [0, -Infinity]
  status('Exploring the original, and repeating each step in the port…')
  const { result, evidence } = await compareApps({
    ...options,
    takesPictures: Boolean(report),
    signal: interruption.signal,
    onProgress(sofar, isCuttingDown) {
      if (!isTTY && !isCuttingDown && sofar.seconds - lastTold < PROGRESS_EVERY_S) return
      lastTold = sofar.seconds
      status(progressText(sofar) + (isCuttingDown ? '. Cutting a new one down…' : ''))
    },
    onFound(difference) {
      status('')
      if (!json) console.log(foundText(difference, ++found))
    },
  })

  status('')
  const page = report && writeReport(report, result, evidence, options)
  if (json) console.log(JSON.stringify(result, undefined, 2))
  else if (result.verdict !== 'unable') console.log(summaryText(result))
  if (page && !json) console.log(`\nThe report is at ${page}`)
  if (result.error) complain(result.error)
  return result.ending === 'interrupted' ? INTERRUPTED : EXIT_CODES[result.verdict]
}

/** Gives the exit code. */
export async function runCompare(args: string[]): Promise<number> {
  let advice = '\nRun "tandem compare --help" to see the options.'
  try {
    const options = parseCompareOptions(args)
    advice = ''
    if (options) return await compare(options)
    console.log(COMPARE_HELP)
    return 0
  } catch (error) {
    if (args.includes('--json'))
      console.log(JSON.stringify({ verdict: 'unable', error: messageOf(error) }))
    complain(messageOf(error) + advice)
    return EXIT_CODES.unable
  }
}
