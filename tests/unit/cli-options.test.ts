import { expect, it } from 'vitest'
import { parseOptions } from '../../tooling/cli/options'

it.each([
  [[], { host: '127.0.0.1', port: 4280 }],
  [['--host'], { host: '0.0.0.0' }],
  [['--host', '--open'], { host: '0.0.0.0', open: true }],
  [['--host', '::1', '-p', '80'], { host: '::1', port: 80 }],
])('reads %j', (args, options) => {
  expect(parseOptions(args)).toMatchObject(options)
})

it.each([
  [['--port', '70000'], 'from 0 to 65535'],
  [['--port', '8o'], 'not "8o"'],
  [['--port'], '--port'],
  [['--host='], 'empty address'],
  [['serve'], 'serve'],
])('refuses %j', (args, message) => {
  expect(() => parseOptions(args)).toThrow(message)
})
