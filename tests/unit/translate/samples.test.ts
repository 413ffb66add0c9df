// @vitest-environment jsdom
// Each folder of tests/samples is translated, held to its checked-in output, and run on both sides.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, it, vi } from 'vitest'
import { findHabits } from '../../../shared/sandbox/habits/find'
import { translate } from '../../../src-vue/translate'
import { noticeable, record } from './support/record'
import { gesturesOf } from './support/steps'

const SAMPLES = resolve('tests/samples')

const pathsIn = (folder) =>
  (existsSync(folder) ? readdirSync(folder, { recursive: true }) : [])
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'))
    .sort()

const filesIn = (folder) =>
  Object.fromEntries(
    pathsIn(folder).map((path) => [path, readFileSync(join(folder, path), 'utf8')]),
  )

it.each(readdirSync(SAMPLES))('%s', async (name) => {
  const folder = join(SAMPLES, name)
  const original = filesIn(join(folder, 'vue'))
  const isTyped = Object.entries(original).some(
    ([path, text]) => path.endsWith('.ts') || text.includes('lang="ts"'),
  )
  const { files, notes } = await translate(original, { language: isTyped ? 'ts' : 'js' })

  for (const [path, text] of Object.entries(files))
    await expect(text).toMatchFileSnapshot(join(folder, 'react', path))
  expect(
    pathsIn(join(folder, 'react')).filter((path) => !(path in files)),
    'These are no longer written: delete them',
  ).toEqual([])
  await expect(
    notes.map(({ file, line, kind, message }) => `${file}:${line} ${kind}: ${message}\n`).join(''),
  ).toMatchFileSnapshot(join(folder, 'notes.txt'))

  const gestures = gesturesOf(JSON.parse(readFileSync(join(folder, 'steps.json'), 'utf8')))
  const pages = await record('vue', original, gestures, noticeable)
  // A sample that shows a manual note says so in its name, and need only start.
  const isFlagged = name.startsWith('manual-')
  expect(notes.some(({ kind }) => kind === 'manual')).toBe(isFlagged)
  if (isFlagged) return expect(await record('react', files, [])).not.toEqual([''])

  const warn = vi.spyOn(console, 'error')
  try {
    expect(await record('react', files, gestures, noticeable)).toEqual(pages)
    expect(warn.mock.calls).toEqual([])
  } finally {
    warn.mockRestore()
  }
  for (const [path, text] of Object.entries(files))
    if (/\.[jt]sx$/.test(path)) expect(findHabits(text), path).toEqual([])
})
