import type * as t from '@babel/types'
import { parse, type SFCDescriptor, type SFCScriptBlock } from '@vue/compiler-sfc'
import { parseProgram, SourceError } from '../../syntax/parse'

export function readSfc(path: string, text: string): SFCDescriptor {
  const { descriptor, errors } = parse(text, {
    filename: path,
    sourceMap: false,
    templateParseOptions: { prefixIdentifiers: false, comments: true },
  })
  const [error] = errors
  if (error) {
    const line = ('loc' in error && error.loc?.start.line) || 1
    throw new SourceError(error.message.replace(/\.( \S+\.vue)?$/, ''), line)
  }
  return descriptor
}

export function readScript(block: SFCScriptBlock | null): t.Statement[] {
  if (!block) return []
  return parseProgram(block.content, block.loc.start.line, block.lang?.endsWith('x')).body
}
