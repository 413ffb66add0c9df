// An `index.html` is two things: markup for the frame's body, and a module that loads the rest.
import { lineAt } from './problem.ts'
import type { CompiledFile, Part } from './toolchain.ts'

const LOADS = /<(script|style)\b([^>]*)>(.*?)<\/\1\s*>|<link\b([^>]*)>/gis

export const isRemote = (address: string): boolean => /^(https?:)?\/\//.test(address)

const withoutComments = (html: string): string =>
  html.replace(/<!--.*?-->/gs, (comment) => comment.replace(/./g, ''))

function attribute(attributes: string, name: string): string | undefined {
  const found = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|(\\S+))`, 'i').exec(
    attributes,
  )
  return found?.slice(1).find((value) => value !== undefined)
}

const isData = (attributes: string): boolean =>
  /json|template/.test(attribute(attributes, 'type') ?? '')

export function bodyOf(html: string): string {
  const page = withoutComments(html).replace(LOADS, (tag, _name, attributes = '') =>
    isData(attributes) ? tag : '',
  )
  return (
    /<body\b[^>]*>(.*?)(<\/body|$)/is.exec(page)?.[1] ?? page.replace(/<head\b.*<\/head>/is, '')
  )
}

export function compilePage(path: string, source: string): CompiledFile {
  const html = withoutComments(source)
  const parts: Part[] = []
  const imports: [specifier: string, line: number][] = []

  for (const { 1: name, 2: own, 3: code = '', 4: link, index } of html.matchAll(LOADS)) {
    const attributes = link ?? own!
    const line = lineAt(html, index)
    if (link ? attribute(link, 'rel') !== 'stylesheet' : isData(attributes)) continue
    const address = attribute(attributes, link ? 'href' : 'src')

    if (address === undefined) {
      imports.push([`?part=${parts.length}`, line])
      const loader = name?.toLowerCase() === 'style' ? 'css' : 'jsx'
      parts.push({ file: path, code: '\n'.repeat(line - 1) + code, loader })
    } else {
      const isWhole = isRemote(address) || /^[./]/.test(address)
      // A font or a theme from another host is no reason to stop.
      if (!link || !isRemote(address)) imports.push([isWhole ? address : `./${address}`, line])
    }
  }
  return {
    code: imports.map(([specifier]) => `import ${JSON.stringify(specifier)}`).join('\n'),
    loader: 'js',
    lines: imports.map(([, line]) => line),
    parts,
  }
}
