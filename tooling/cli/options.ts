import { parseArgs } from 'node:util'

const DEFAULT_PORT = 4280

export const HELP = `Usage: tandem [options]
       tandem translate <file or folder> --out <folder>
       tandem compare <original> <port>

Serves Tandem, where Vue developers learn React, and prints its address.
To translate Vue code to React, see "tandem translate --help".
To check a port against its original, see "tandem compare --help".

Options:
  -p, --port <number>   The port (default ${DEFAULT_PORT}; 0 takes any free one)
      --host [address]  The address to listen on (default 127.0.0.1, this machine only).
                        With no address, other machines on the network can connect.
  -o, --open            Open the site in a browser
  -h, --help            Show this help
  -v, --version         Show the version`

export interface Options {
  port: number
  host: string
  open?: boolean
  help?: boolean
  version?: boolean
}

/** `parseArgs` has no option whose value may be left out. */
function withDefaultHost(args: string[]): string[] {
  return args.map((arg, index) =>
    arg === '--host' && (args[index + 1] ?? '-').startsWith('-') ? '--host=0.0.0.0' : arg,
  )
}

/** Throws an error that names what is wrong with the arguments. */
export function parseOptions(args: string[]): Options {
  const { values } = parseArgs({
    args: withDefaultHost(args),
    options: {
      port: { type: 'string', short: 'p', default: String(DEFAULT_PORT) },
      host: { type: 'string', default: '127.0.0.1' },
      open: { type: 'boolean', short: 'o' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  })
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) {
    throw new Error(`--port takes a whole number from 0 to 65535, not "${values.port}".`)
  }
  // Node would take an empty address to mean every interface.
  if (values.host.trim() === '') throw new Error('--host was given an empty address.')
  return { ...values, port: Number(values.port) }
}

export const TRANSLATE_HELP = `Usage: tandem translate <file or folder> --out <folder> [--force] [--js]

Translates Vue code to React, and prints what needs a person. A project's folder, with its
package.json, becomes a React project. A single file is translated with the files that it imports.

Options:
      --out <folder>  Where to write. It is made if it is missing.
  -f, --force         Overwrite files that are already there
      --js            Write .jsx with no types, for code in plain JavaScript
  -h, --help          Show this help`

export interface TranslateOptions {
  input: string
  out: string
  force?: boolean
  js?: boolean
}

/** Gives nothing for `--help`, and throws an error that names what is wrong with the arguments. */
export function parseTranslateOptions(args: string[]): TranslateOptions | undefined {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: { type: 'string' },
      force: { type: 'boolean', short: 'f' },
      js: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) return undefined
  const [input, extra] = positionals
  if (!input) throw new Error('Name the file or folder to translate.')
  if (extra) throw new Error(`Name one file or folder, not also "${extra}".`)
  if (!values.out?.trim()) throw new Error('Say where to write with --out <folder>.')
  return { input, out: values.out, force: values.force, js: values.js }
}
