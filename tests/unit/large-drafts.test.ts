// @vitest-environment jsdom
import { beforeEach, expect, it, vi } from 'vitest'

const database = vi.hoisted(() => ({ entries: new Map(), isFull: false }))
vi.mock('idb-keyval', () => ({
  createStore() {},
  getMany: async (keys) => keys.map((key) => database.entries.get(key)),
  async setMany(entries) {
    if (database.isFull) throw new DOMException('', 'QuotaExceededError')
    for (const [key, value] of entries) database.entries.set(key, structuredClone(value))
  },
}))

const ID = 'playground/vue'
const KEY = `tandem:v1:draft:${ID}`
const SMALL = { files: { 'App.vue': 'small' }, earlier: [] }
const LARGE = { files: { 'App.vue': 'x'.repeat(600_000) }, earlier: [SMALL.files] }

async function openTab() {
  vi.resetModules()
  const { draftsOfAnySize: drafts, loadLargeDrafts } =
    await import('../../src-vue/workbench/work/large-drafts')
  const { savingProblem } = await import('../../src-vue/workbench/work/stored-map')
  await loadLargeDrafts()
  const save = (draft) => (drafts.set(ID, draft), new Promise((done) => setTimeout(done)))
  return { save, draft: () => drafts.values.get(ID), savingProblem }
}

beforeEach(() => {
  localStorage.clear()
  Object.assign(database, { entries: new Map(), isFull: false })
})

it('moves a draft out of localStorage as it grows, and other tabs follow', async () => {
  const first = await openTab()
  await first.save(SMALL)
  expect(JSON.parse(localStorage.getItem(KEY))).toEqual(SMALL)
  const second = await openTab()

  await first.save(LARGE)
  expect(localStorage.getItem(KEY)).toBeNull()
  dispatchEvent(new StorageEvent('storage', { key: `tandem:v1:large-draft:${ID}` }))
  await expect.poll(second.draft).toEqual(LARGE)
  expect((await openTab()).draft()).toEqual(LARGE)
})

it('says that it is not saving, keeps the last saved draft, and catches up', async () => {
  const tab = await openTab()
  await tab.save(SMALL)
  database.isFull = true
  await tab.save(LARGE)
  expect([tab.savingProblem.value, tab.draft()]).toEqual([expect.stringContaining('full'), LARGE])
  expect((await openTab()).draft()).toEqual(SMALL)

  database.isFull = false
  await tab.save({ ...LARGE })
  expect([tab.savingProblem.value, (await openTab()).draft()]).toEqual([null, LARGE])
})

it('keeps both, if an earlier release has saved over a large draft', async () => {
  await (await openTab()).save({ ...LARGE, earlier: [] })
  localStorage.setItem(KEY, JSON.stringify(SMALL))
  expect((await openTab()).draft()).toEqual({ files: SMALL.files, earlier: [LARGE.files] })
})

it('says so if the database has lost a draft', async () => {
  await (await openTab()).save(LARGE)
  database.entries.clear()
  expect((await openTab()).savingProblem.value).toContain('is gone')
})
