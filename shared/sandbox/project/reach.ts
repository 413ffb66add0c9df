// Which files of a real project its app can need. It errs towards keeping, as a file too many does no harm.
import { basename, dirname } from 'pathe'
import type { Framework } from '../../helpers/framework.ts'
import { extensionOf, isBinary } from '../file-names.ts'
import type { Files } from '../program.ts'
import { aliasesOf, mayHoldAliases } from './aliases.ts'
import { isAsset } from './assets.ts'
import { createFinder, type Finder } from './finder.ts'

/** Any quoted text, or the inside of a `url()`. Each quote may open one, as an apostrophe may not. */
const MENTION = /(?=(['"`])((?:(?!\1).){1,200})\1)|url\(\s*([^'"\s)]+)/g
const SETTINGS = /(^|\/)(package\.json|[jt]sconfig.*\.json|.*\.config\.\w+)$/

function filesMentioned(path: string, text: string, finder: Finder, paths: string[]): string[] {
  const hasStyles = /\.(vue|s[ac]ss|less|css)$/.test(path)
  return Array.from(text.matchAll(MENTION)).flatMap(({ 2: quoted, 3: bare, index }) => {
    const mention = (quoted ?? bare!).replace(/\$\{.*?\}/g, '*').replace(/[?#](?<=..).*/, '')
    const isLocal = finder.isLocal(mention)
    const isJoined =
      mention.endsWith('/') && /^\s*\+/.test(text.substr(index + mention.length + 2, 9))
    if (isLocal && (mention.includes('*') || isJoined)) {
      // Settings list whole folders for their tools, and `/${id}` is a route.
      if (SETTINGS.test(path) || /^\/(\*|$)/.test(mention)) return []
      return finder.match(path, isJoined ? `${mention}*` : mention, paths).map(([, file]) => file)
    }
    if (/\s/.test(mention) && !isLocal && !extensionOf(mention)) return []
    return [
      isLocal || extensionOf(mention) ? finder.find(path, mention) : undefined,
      hasStyles ? finder.findSheet(path, mention) : undefined,
    ].filter((file) => file !== undefined)
  })
}

/** Code asks for a file in `public/` by an address, which it may put together. */
function isAskedFor(path: string, code: string): boolean {
  if (/\.(json|txt|csv|md|ya?ml)$/.test(path)) return true
  if (!isAsset(path)) return false
  const folder = `${basename(dirname(path))}/`
  const isBuilt = ['${', "' +", '" +'].some((mark) => code.includes(folder + mark))
  return isBuilt || code.includes(basename(path))
}

/**
 * The files that `starts` lead to, nearest first, each read once. `read` gives nothing for one that
 * is not to be taken, and nothing is followed from there.
 */
export async function readReached(
  framework: Framework,
  paths: string[],
  starts: string[],
  read: (path: string, isNeeded: boolean) => Promise<string | undefined>,
): Promise<Files> {
  const files: Files = {}
  const all = new Set(paths)
  const reached = new Set([...starts.filter(mayHoldAliases), ...starts])
  const take = async (path: string, isNeeded: boolean): Promise<string | undefined> => {
    const text = await read(path, isNeeded)
    return text === undefined ? undefined : (files[path] = text)
  }

  let finder = createFinder(framework, (path) => all.has(path))
  for (const path of reached) {
    const text = await take(path, !isAsset(path))
    if (mayHoldAliases(path))
      finder = createFinder(framework, (one) => all.has(one), aliasesOf(files))
    if (text === undefined || isAsset(path) || path.endsWith('.json')) continue
    for (const file of filesMentioned(path, text, finder, paths)) reached.add(file)
  }

  // Data comes first, as it may name the images.
  const served = paths.filter((path) => path.startsWith('public/') && !reached.has(path))
  for (const wantsAssets of [false, true]) {
    const code = Object.entries(files)
      .flatMap(([path, text]) => (isBinary(path) ? [] : text))
      .join('\n')
    for (const path of served)
      if (isAsset(path) === wantsAssets && isAskedFor(path, code)) await take(path, false)
  }
  return files
}
