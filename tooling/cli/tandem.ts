#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { messageOf } from '../../shared/helpers/text.ts'
import { openBrowser } from './browser.ts'
import {
  HELP,
  parseOptions,
  parseTranslateOptions,
  TRANSLATE_HELP,
  type Options,
} from './options.ts'
import { progressOn } from './progress.ts'
import { serve, urlsOf } from './serve.ts'
import { runTranslate } from './translate.ts'

/** This file runs as lib/tandem.js. */
const inPackage = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url))

function fail(message: string, exitCode: number): never {
  console.error(`tandem: ${message}`)
  process.exit(exitCode)
}

function readOptions<T>(parse: () => T, command: string): T {
  try {
    return parse()
  } catch (error) {
    return fail(`${messageOf(error)}\nRun "${command} --help" to see the options.`, 2)
  }
}

async function translate(args: string[]): Promise<void> {
  const options = readOptions(() => parseTranslateOptions(args), 'tandem translate')
  if (!options) return console.log(TRANSLATE_HELP)
  if (!(await runTranslate(options, console.log, progressOn(process.stderr)))) process.exitCode = 1
}

async function compare(args: string[]): Promise<void> {
  const { runCompare } = await import('../compare/command.ts')
  const exitCode = await runCompare(args)
  // A page that hangs may have left work waiting for ever. What was printed is let out first.
  process.stdout.write('', () => process.exit(exitCode))
}

async function main(options: Options): Promise<void> {
  if (options.help) return console.log(HELP)
  if (options.version) {
    const { version } = JSON.parse(readFileSync(inPackage('package.json'), 'utf8')) as {
      version: string
    }
    return console.log(version)
  }

  const [url, ...others] = urlsOf(await serve(inPackage('dist'), options.host, options.port))
  console.log(`Tandem is at ${url}`)
  for (const other of others) console.log(`From other machines: ${other}`)
  console.log('Press Ctrl+C to stop.')
  if (options.open) {
    await openBrowser(url!, () => console.error('tandem: No browser could be opened.'))
  }
}

const args = process.argv.slice(2)
const command = new Map(Object.entries({ translate, compare })).get(args[0]!)
const run = command?.(args.slice(1)) ?? main(readOptions(() => parseOptions(args), 'tandem'))
run.catch((error) => fail(messageOf(error), 1))
