import { parseArgs } from 'node:util'

const DEFAULT_PORT = 4280

export const HELP = `Usage: tandem [options]

Serves Tandem, where Vue developers learn React, and prints its address.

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
