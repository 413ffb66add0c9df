import * as sfc from '@vue/compiler-sfc'
import { hashOf } from '../../shared/sandbox/compile/hash.ts'
import { CompileError } from '../../shared/sandbox/compile/problem.ts'
import type { Reader } from '../../shared/sandbox/compile/toolchain.ts'
import { relativePath } from '../../shared/sandbox/project/paths.ts'

export interface Sfc {
  path: string
  /** What scoped styles are keyed by. */
  id: string
  descriptor: sfc.SFCDescriptor
}

const LANGUAGES: Record<string, string[]> = {
  template: ['html'],
  script: ['js', 'ts', 'jsx', 'tsx'],
  style: ['css', 'postcss', 'pcss', 'scss', 'sass', 'less'],
}

function refuseUnsupported({ type, lang, loc }: sfc.SFCBlock): void {
  const languages = Object.hasOwn(LANGUAGES, type) ? LANGUAGES[type] : undefined
  if (!languages) {
    throw new CompileError(
      `The custom block <${type}> needs a Vite plugin, and is not available here.`,
      loc.start.line,
    )
  }
  if (lang && !languages.includes(lang)) {
    throw new CompileError(
      `<${type} lang="${lang}"> is not available here. A ${type} can be ${languages.join(', ')}.`,
      loc.start.line,
    )
  }
}

/** Without TypeScript beside it, Vue's compiler follows only relative imports to a prop's type. */
export function withoutAlias(path: string, source: string, reader: Reader): string {
  return source.replace(
    /(?<=^\s*(?:import|export|\})[^'"\n]*\bfrom\s*['"])[^.'"\n?][^'"\n?]*/gm,
    (specifier) => {
      const file = reader.isLocal(specifier) && reader.find(path, specifier)
      return file ? relativePath(path, file) : specifier
    },
  )
}

/** The file that holds a block's text. */
export function fileOfBlock(path: string, { src, loc }: sfc.SFCBlock, reader: Reader): string {
  const file = src ? reader.find(path, src) : path
  if (!file) throw new CompileError(`There is no file “${src}”.`, loc.start.line)
  return file
}

export function openSfc(path: string, reader: Reader): Sfc {
  // The compiler caches a parse and then changes it, so the same text cannot be compiled twice.
  sfc.parseCache.clear()
  const source = withoutAlias(path, reader.read(path)!, reader)
  const { descriptor, errors } = sfc.parse(source, { filename: `/${path}` })
  const { template, script, scriptSetup, styles, customBlocks } = descriptor
  for (const block of [template, script, scriptSetup, ...styles])
    if (block) refuseUnsupported(block)
  if (errors[0]) throw errors[0]
  customBlocks.forEach(refuseUnsupported)
  return { path, id: hashOf(path), descriptor }
}
