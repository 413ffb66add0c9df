import type * as t from '@babel/types'
import { parse, type SFCDescriptor, type SFCScriptBlock } from '@vue/compiler-sfc'
import { LimitError, parseProgram, SourceError } from '../../syntax/parse'
import { isElement, type TemplateChildNode } from '../../syntax/template'

const MAX_DEPTH = 100

function checkDepth(nodes: TemplateChildNode[], depth: number): void {
  for (const node of nodes.filter(isElement)) {
    if (depth > MAX_DEPTH)
      throw new LimitError(
        `This template is over ${MAX_DEPTH} elements deep, which is the most that is translated.`,
        node.loc.start.line,
      )
    checkDepth(node.children, depth + 1)
  }
}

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
  checkDepth(descriptor.template?.ast?.children ?? [], 1)
  return descriptor
}

export function readScript(block: SFCScriptBlock | null): t.Statement[] {
  if (!block) return []
  return parseProgram(block.content, block.loc.start.line, block.lang?.endsWith('x')).body
}
