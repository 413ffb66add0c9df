import { isTest } from '../file-names.ts'
import type { Files, Program } from '../program.ts'

export type Entry = Pick<Program, 'entry' | 'kind'>

const MOUNTS = /\b(createRoot|hydrateRoot|createApp|createSSRApp)\s*\(/

/** The page that the code runs in. Create React App keeps it in `public/`. */
export function pageOf(files: Files): string | undefined {
  return ['index.html', 'public/index.html'].find((name) => Object.hasOwn(files, name))
}

/** Where a project starts: at its page's script, at `main` or `index`, at `App`, or at its tests. */
export function entryOf(files: Files): Entry | undefined {
  const names = Object.keys(files)
  const find = (name: string): string | undefined =>
    ['', 'src/']
      .map((folder) => names.find((path) => new RegExp(`^${folder}${name}$`).test(path)))
      .find(Boolean)

  const page = pageOf(files)
  const hasScript = page && /<script\b/i.test(files[page]!.replace(/<!--.*?-->/gs, ''))
  const app = find('App\\.(vue|[jt]sx)') ?? find('App\\.[jt]s')
  const index = find('index\\.[jt]sx?')
  // Beside an App, an index that mounts nothing only gathers exports.
  const mainIndex = index && (!app || MOUNTS.test(files[index]!)) ? index : undefined
  const main = page === 'index.html' && hasScript ? page : (find('main\\.[jt]sx?') ?? mainIndex)
  const test = names.find(isTest)

  if (main) return { entry: main, kind: 'main' }
  if (app) return { entry: app, kind: 'component' }
  if (test) return { entry: test, kind: 'tests' }
  return page ? { entry: page, kind: 'main' } : undefined
}

/** The examples on react.dev have a `styles.css` that their hidden `index.js` imports. */
export function impliedStyles(files: Files, { entry, kind }: Entry): string[] {
  const styles = entry.replace(/App\.js$/, 'styles.css')
  return kind === 'component' && styles !== entry && Object.hasOwn(files, styles) ? [styles] : []
}

/** A project that is made to run under its own bundler, and not an example. */
export const isWholeProject = (files: Files): boolean => Object.hasOwn(files, 'package.json')
