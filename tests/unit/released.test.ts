// The files in tests/fixtures/v1-translator were written by commit 8552821. They are never edited.
import { expect, it } from 'vitest'
import { STEPS } from '../../shared/capstone/order'
import { entriesNamed } from '../../shared/dictionary/entry'
import { SLUGS } from '../../shared/lessons/order'
import * as tasks from '../../shared/tasks'
import * as translator from '../../src-vue/translate'
import { parseOptions, parseTranslateOptions } from '../../tooling/cli/options'
import { readDictionary } from '../../tooling/dictionary/read'
import released from '../fixtures/v1-translator/interface.json'
import routes from '../fixtures/v1-translator/routes.json'

it('keeps every export', () => {
  expect(Object.keys(tasks)).toEqual(expect.arrayContaining(released.exports.tasks))
  expect(Object.keys(translator)).toEqual(expect.arrayContaining(released.exports.translate))
})

it('keeps every flag', () => {
  const withValue = (flag) => (/^--?(p|port|out)$/.test(flag) ? [flag, '80'] : [flag])
  // The first help text also shows how to call `translate`.
  for (const flag of released.flags.serve.filter((one) => one !== '--out'))
    expect(() => parseOptions(withValue(flag)), flag).not.toThrow()
  for (const flag of released.flags.translate)
    expect(
      () => parseTranslateOptions(['src', '--out', 'a', ...withValue(flag)]),
      flag,
    ).not.toThrow()
})

it('gives a translation the same fields, and its files the same names', async () => {
  const { input, fields, paths } = released.translation
  const result = await translator.translate(input)
  expect(Object.keys(result)).toEqual(expect.arrayContaining(fields))
  expect(Object.keys(result.files).sort()).toEqual(paths)
})

it('keeps every address', () => {
  const entries = readDictionary()
  expect(SLUGS).toEqual(expect.arrayContaining(routes.lessons))
  expect(STEPS).toEqual(expect.arrayContaining(routes.capstone))
  expect(routes.dictionary.filter((name) => entriesNamed(entries, name).length === 0)).toEqual([])
})
