import { deflateSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { mergeDrafts, NO_DRAFT, replaceFiles, restoreEarlier } from '../../shared/sandbox/drafts'
import { parseMessage } from '../../shared/sandbox/messages'
import { decodeShare, encodeShare } from '../../shared/sandbox/share'
import { readWork } from '../../shared/sandbox/read-work-file'
import { serializeWork } from '../../shared/sandbox/work-file'
import './support/tasks'

const files = (code) => ({ 'App.tsx': code })
const link = (json) => `v1.${deflateSync(json).toString('base64url')}`

describe('drafts', () => {
  const supplied = [files('starter'), files('solution')]

  it('brings the attempt back after Show solution and Reset', () => {
    const solved = replaceFiles({ files: files('mine'), earlier: [] }, files('solution'), supplied)
    expect(restoreEarlier(replaceFiles(solved, null, supplied), supplied)).toEqual({
      files: files('mine'),
      earlier: [],
    })
  })

  it('loses no version that was set aside, whatever follows', () => {
    const moves = {
      solution: (draft) => replaceFiles(draft, files('solution'), supplied),
      reset: (draft) => replaceFiles(draft, null, supplied),
      restore: (draft) => restoreEarlier(draft, supplied),
      import: (draft, own) => mergeDrafts(draft, { files: own(), earlier: [own()] }),
    }
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...Object.values(moves))), (steps) => {
        const written = []
        const own = () => written[written.push(files(`version ${written.length}`)) - 1]
        const draft = steps.reduce((current, move) => move(current, own), {
          ...NO_DRAFT,
          files: own(),
        })
        expect([draft.files, ...draft.earlier]).toEqual(expect.arrayContaining(written))
      }),
    )
  })
})

describe('share links', () => {
  it('carries any text unchanged', async () => {
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: 'binary' }), async (text) => {
        const code = { vue: { 'App.vue': text, 'lib/ü b.ts': text }, react: files(text) }
        const token = await encodeShare(code)
        expect(token).toMatch(/^v1\.[\w-]+$/)
        expect(await decodeShare(token)).toEqual(code)
      }),
      { numRuns: 30 },
    )
  })

  it.each([
    ['', 'damaged'],
    ['v1.!!!', 'damaged'],
    [link(JSON.stringify({ vue: {}, react: files('abcdef') })).slice(0, -6), 'damaged'],
    [link('{"vue":{},"react":{"../x":""}}'), 'damaged'],
    ['v2.abc', 'another version'],
    [link(JSON.stringify({ vue: {}, react: files('x'.repeat(200_001)) })), 'limit of 200 kB'],
    [link(' '.repeat(30_000_000)), 'limit of 200 kB'],
  ])('refuses case %#', async (token, message) => {
    await expect(decodeShare(token)).rejects.toThrow(message)
  })
})

describe('the file of drafts and progress', () => {
  const work = {
    drafts: { 'emit/exercise': { files: files('é'), earlier: [] } },
    progress: { emit: 'solved' },
  }
  const read = (text) => readWork(new Blob([text]))

  it('reads what it wrote', async () => {
    expect(await read(serializeWork(work))).toEqual(work)
  })

  it.each([
    ['[]', 'not a file of drafts and progress'],
    [serializeWork(work).replace('"version": 1', '"version": 2'), 'version 2'],
    [serializeWork({ ...work, progress: { emit: 'done' } }), 'At progress.emit'],
    [serializeWork({ ...work, drafts: { a: { files: {}, earlier: [] } } }), 'at least one file'],
    [serializeWork(work).slice(0, 60), 'not valid JSON at line'],
  ])('refuses case %#', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message)
  })
})

it('takes from a frame only messages of a known shape and size', () => {
  expect(parseMessage({ type: 'resized', height: 5 })).toEqual({ type: 'resized', height: 5 })
  const tooLong = { type: 'logged', line: { level: 'log', text: 'x'.repeat(5001) } }
  for (const data of [
    null,
    'started',
    { type: 'resized', height: '5' },
    { type: 'other' },
    tooLong,
  ]) {
    expect(parseMessage(data)).toBeUndefined()
  }
})
