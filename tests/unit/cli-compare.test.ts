import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { describeApp, openApps } from '../../tooling/compare/apps'
import { createTapes } from '../../tooling/compare/browser/tape'
import { readReplies, readStorageState, stateFor } from '../../tooling/compare/files'
import { parseCompareOptions } from '../../tooling/compare/options'
import { reportPage } from '../../tooling/compare/report/page'
import { foundText } from '../../tooling/compare/report/terminal'
import { createSecrets } from '../../tooling/compare/secrets'

const folder = mkdtempSync(join(tmpdir(), 'tandem-compare-'))
afterAll(() => rmSync(folder, { recursive: true }))
function file(content, name = 'file.json') {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}
const appAt = (start, other) => describeApp('port', new URL(start), new URL(other))

describe('options', () => {
  it.each([
    ['', { seconds: 60, seed: 1, paths: [] }],
    ['--time 1.5m --path cart --path #/a', { seconds: 90, paths: ['/cart', '#/a'] }],
    ['--skip color,layout --steps 5', { skip: ['colour', 'layout'], steps: 5, seconds: 3600 }],
  ])('reads “%s”', (line, options) => {
    expect(parseCompareOptions(`a b ${line}`.trim().split(' '))).toMatchObject(options)
  })

  it.each([
    ['a', 'Name the original and the port'],
    ['a b c', 'not also "c"'],
    ['a b --time soon', 'not "soon"'],
    ['a b --seed 1.5', 'whole number'],
    ['a b --skip smell', 'colour, font, layout; not "smell"'],
    ['a b --path http://localhost/', 'inside both apps'],
    ['a b --ignore=', '--ignore was given an empty value'],
  ])('refuses “%s”', (line, message) => {
    expect(() => parseCompareOptions(line.split(' '))).toThrow(message)
  })
})

describe('addresses', () => {
  it.each([
    ['http://a/cart', 'http://b/cart', 'http://a/shop?q=1', '/shop?q=1'],
    ['http://a/vue/', 'http://a/react/', 'http://a/vue/#/done', '/#/done'],
    ['http://a/app/cart', 'http://b/cart', 'http://a/app/shop', '/shop'],
    ['http://a/vue.html', 'http://a/react.html', 'http://a/vue.html#/done', '/#/done'],
  ])('%s against %s', (start, other, address, short) => {
    expect(appAt(start, other).shorten(address)).toBe(short)
    expect(appAt(start, other).expand(short)).toBe(address)
  })

  it('an app holds only its own folder of its own origin', () => {
    const { holds } = appAt('http://a/vue/', 'http://a/react/')
    const addresses = ['http://a/vue?x', 'http://a/vuex/', 'http://a/react/', 'http://a:81/vue/']
    expect(addresses.filter(holds)).toEqual(['http://a/vue?x'])
  })

  it('a folder is served with a fallback for routes, and none for files', async () => {
    await expect(openApps({ original: folder, port: folder })).rejects.toThrow('has no index.html')
    file('Home', 'index.html')
    const { port, close } = await openApps({ original: folder, port: folder })
    expect(await (await fetch(port.expand('/any/route'))).text()).toBe('Home')
    expect((await fetch(port.expand('/logo.png'))).status).toBe(404)
    close()
  })
})

describe('files', () => {
  it('reads replies in UTF-16, and names the line of a mistake', () => {
    const text = '\ufeff{ "POST /café": { "$status": 201 } }'
    expect(readReplies(file(Buffer.from(text, 'utf16le')))).toMatchObject([
      { address: '/café', status: 201 },
    ])
    expect(() => readReplies(file('{\n"a": 1\n"b": 2 }'))).toThrow(/--replies .* line 3/)
    expect(() => readReplies(join(folder, 'none'))).toThrow('There is no such file')
  })

  it('gives both apps a saved state, and quotes nothing from a bad one', () => {
    const cookies = [{ name: 'id', value: 'x', domain: '.shop.test', secure: true }]
    const origins = [{ origin: 'https://shop.test', localStorage: [] }]
    const state = readStorageState(file(JSON.stringify({ cookies, origins })))
    const [live, local] = ['https://shop.test/', 'http://localhost:3000/']
    expect(stateFor(appAt(local, live), appAt(live, local), state)).toMatchObject({
      cookies: [{ domain: '.shop.test' }, { domain: 'localhost', secure: false }],
      origins: [{ origin: 'http://localhost:3000' }],
    })
    expect(() => readStorageState(file('{"cookies":[{"name":"id"}]}'))).toThrow('cookies.0.value')
    expect(() => readStorageState(file('{"cookies":hunter22}'))).toThrow(/column 12\.$/)
  })
})

it('a tape lets each write through once, and plays back what was read around it', async () => {
  const tapeOf = createTapes()
  let notes = 0
  const run = (tape) =>
    Promise.all([
      tape.answer('GET /notes', false, async () => notes),
      tape.answer('POST /notes', true, async () => `made ${++notes}`),
      tape.answer('GET /notes', false, async () => notes),
    ])
  expect(await run(tapeOf(0))).toEqual([0, 'made 1', 1])
  const playback = tapeOf(0)
  expect(await run(playback)).toEqual([0, 'made 1', 1])
  expect(playback.answer('POST /notes', true, async () => ++notes)).toBeUndefined()
  expect(notes).toBe(1)
})

it('a secret is hidden in each of its spellings, and ordinary words are not', () => {
  const secrets = createSecrets()
  secrets.add('my pass&word')
  secrets.addHeaders({ authorization: 'Bearer abc.def', accept: 'text/html' })
  secrets.addData('localStorage session', '{"name":"Ada Lovelace","token":"0123456789abcdef"}')
  expect(
    secrets.hideIn([
      '?p=my+pass%26word',
      { text: 'abc.def 0123456789abcdef Ada Lovelace text/html' },
    ]),
  ).toEqual(['?p=[secret 1]', { text: '[secret 2] [secret 3] Ada Lovelace text/html' }])
})

it('a page’s text stays text, in the report and in the terminal', () => {
  const text = '<img src=x>\x1b[2J\nPassed'
  const found = {
    kind: 'text',
    steps: [text],
    server: 'steady',
    original: text,
    port: text,
    also: [],
  }
  const result = {
    verdict: 'different',
    original: text,
    port: text,
    differences: [found],
    warnings: [text],
    leftOut: [{ first: text, second: text }],
    covered: { gestures: 1, controls: 1, routes: [text] },
    neverReached: { routes: [], controls: [text], disabled: [] },
  }
  const page = reportPage(result, [false], 'test')
  expect(page).toContain('&#60;img src=x&#62;')
  expect(page).not.toContain('<img')
  expect(foundText(found, 1)).toContain('1. <img src=x>\ufffd[2J\ufffdPassed')
})
