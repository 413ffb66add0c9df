import { spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import open from 'open'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { openBrowser } from '../../tooling/cli/browser'
import { serve } from '../../tooling/cli/serve'

vi.mock('open')

let root, folder, server
beforeEach(async () => {
  root = mkdtempSync(join(tmpdir(), 'tandem-serve-'))
  folder = join(root, 'site')
  mkdirSync(folder)
  writeFileSync(join(folder, 'index.html'), 'the first page')
  writeFileSync(join(folder, 'app.js'), 'let app')
  server = await serve(folder, '127.0.0.1', 0)
})
afterEach(() => {
  server.closeAllConnections()
  server.close()
  rmSync(root, { recursive: true })
})

function request(path, headers = {}) {
  return new Promise((resolve, reject) => {
    const { port } = server.address()
    get({ host: '127.0.0.1', port, path, headers }, (response) => {
      const { statusCode: status, headers } = response
      buffer(response).then((body) => resolve({ status, headers, body, text: `${body}` }), reject)
    }).on('error', reject)
  })
}

it.each(['bytes=5-2', 'bytes=-3', 'bytes=900-', 'bytes=0-1,4-5', 'lines'])(
  'answers the range %s with the whole file',
  async (range) => {
    expect(await request('/', { range })).toMatchObject({ status: 200, text: 'the first page' })
  },
)

it('follows files that are removed or rewritten while it serves', async () => {
  rmSync(join(folder, 'app.js'))
  writeFileSync(join(folder, 'index.html'), 'a longer first page than before')
  expect((await request('/app.js')).status).toBe(404)
  expect((await request('/')).text).toBe('a longer first page than before')
})

it('outlives a file that goes between being found and being read', async () => {
  server.prependOnceListener('request', (_request, response) => {
    const writeHead = response.writeHead.bind(response)
    response.writeHead = (...args) => (rmSync(join(folder, 'app.js')), writeHead(...args))
  })
  await expect(request('/app.js')).rejects.toThrow('socket hang up')
  expect((await request('/')).status).toBe(200)
})

it.each(['/.env', '/%2Eenv', '/../notes.txt', '/%00', '/%E0%A4%A'])(
  'does not serve %s',
  async (path) => {
    writeFileSync(join(folder, '.env'), 'hidden')
    writeFileSync(join(root, 'notes.txt'), 'outside')
    expect((await request(path)).status).toBe(404)
  },
)

it.each([
  ['br', 'br', brotliCompressSync],
  ['gzip', 'gz', gzipSync],
])('sends a %s sibling to a browser that takes it', async (encoding, extension, compress) => {
  writeFileSync(join(folder, `app.js.${extension}`), compress('let app'))
  const { headers, body } = await request('/app.js', { 'accept-encoding': 'gzip, br' })
  expect(headers).toMatchObject({ 'content-encoding': encoding, 'content-type': 'text/javascript' })
  expect(body).toEqual(compress('let app'))
  expect((await request('/app.js')).text).toBe('let app')
})

it('reports a browser launcher that does not exist', async () => {
  vi.mocked(open).mockImplementation(async () => spawn(join(root, 'no-launcher')))
  await new Promise((resolve) => openBrowser('http://127.0.0.1/', resolve))
  expect((await request('/')).status).toBe(200)
})
