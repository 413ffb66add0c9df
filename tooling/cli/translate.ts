import { copyFileSync, existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { count, messageOf } from '../../shared/helpers/text.ts'
import { causesOf } from '../../src-vue/translate/5-project/causes.ts'
import type { Note } from '../../src-vue/translate/result.ts'
import type { TranslateOptions } from './options.ts'
import { readSources } from './sources.ts'

const MAX_LISTED = 5

function summarize(
  manual: Note[],
  envFiles: string[],
  out: string,
  print: (line: string) => void,
): void {
  const causes = causesOf(manual)
  if (causes.length > 0) print('\nWhat needs a person, by cause:')
  for (const { message, notes } of causes.slice(0, MAX_LISTED))
    print(`${String(notes.length).padStart(5)}  ${message}`)
  if (causes.length > MAX_LISTED)
    print(`       and ${count(causes.length - MAX_LISTED, 'other cause')}.`)
  if (envFiles.length > 0)
    print(`\nCopy ${envFiles.join(', ')} to ${out} yourself: such files may hold secrets.`)
  print(`\nTo run it: cd ${out} && npm install && npm run dev`)
  print(`${join(out, 'PORTING.md')} has the rest, and the lessons that this code needs.`)
}

/** Prints what needs a person, and says whether every file was translated. Throws if nothing was written. */
export async function runTranslate(
  { input, out, force, js }: TranslateOptions,
  print: (line: string) => void,
  onProgress?: (done: number, total: number) => void,
): Promise<boolean> {
  const { root, texts, assets, unreadable, links, envFiles } = readSources(input, out)
  if (
    !Object.keys(texts).some((path) => !/\.(json|html|gitignore)$/.test(path)) &&
    unreadable.length === 0
  )
    throw new Error(`"${input}" has no .vue, .js or .ts file.`)
  if (existsSync(out) && realpathSync(out) === realpathSync(root))
    throw new Error(
      '--out is the folder that is being read, and its scripts would be lost. Choose another.',
    )

  // It is several megabytes, which serving has no need of.
  const { translate } = await import('../../src-vue/translate/index.ts')
  const { files, notes, failed } = await translate(texts, {
    language: js ? 'js' : 'ts',
    onProgress,
  })
  const paths = [...Object.keys(files), ...assets]
  const taken = force ? [] : paths.map((path) => join(out, path)).filter((path) => existsSync(path))
  if (taken.length > 0) {
    const listed = taken
      .slice(0, MAX_LISTED)
      .map((path) => `\n  ${path}`)
      .join('')
    throw new Error(
      `Nothing was written, as ${count(taken.length, 'file')} would be overwritten:${listed}\nUse --force to allow it.`,
    )
  }

  const report = (path: string, line: number | string, message: string) =>
    print(`${relative('.', join(root, path))}:${line}: ${message}`)
  let unwritten = 0
  for (const path of paths) {
    const target = join(out, path)
    try {
      mkdirSync(dirname(target), { recursive: true })
      if (Object.hasOwn(files, path)) writeFileSync(target, files[path]!)
      else copyFileSync(join(root, path), target)
    } catch (error) {
      unwritten++
      print(`${target}: This file could not be written: ${messageOf(error)}`)
    }
  }

  for (const link of links)
    print(
      `${relative('.', link)}: This link was skipped, as it does not lead to a file inside the folder.`,
    )
  const manual = notes.filter(({ kind }) => kind === 'manual')
  for (const { path, message } of unreadable)
    report(path, /^Line (\d+)/.exec(message)?.[1] ?? 1, `This file could not be read. ${message}`)
  for (const { file, line, message } of manual) report(file, line, message)
  const store = Object.keys(files).find((path) => files[path]!.includes('configureStore('))
  if (store && !Object.values(files).some((text) => text.includes('<Provider')))
    print(
      `${join(out, store)}: Wrap your app in react-redux's <Provider store={store}>, with this store.`,
    )
  if ('PORTING.md' in files && !('PORTING.md' in texts)) summarize(manual, envFiles, out, print)
  const failures = failed.length + unreadable.length + unwritten
  print(
    `Wrote ${count(paths.length - unwritten, 'file')} to ${out}, with ${count(manual.length - failed.length, 'TODO')}.${failures > 0 ? ` ${count(failures, 'file')} failed.` : ''}`,
  )
  return failures === 0
}
