import * as sfc from '@vue/compiler-sfc'
import { preprocessorFor } from '../../shared/sandbox/compile/preprocess.ts'
import { CompileError, toProblem } from '../../shared/sandbox/compile/problem.ts'
import type { Part, Reader, Toolchain } from '../../shared/sandbox/compile/toolchain.ts'
import { extensionOf } from '../../shared/sandbox/file-names.ts'
import { fileOfBlock, type Sfc } from './descriptor.ts'

export function compileStyle(
  { path, id }: Sfc,
  style: sfc.SFCStyleBlock,
  reader: Reader,
  tools: Toolchain,
): Part {
  const file = fileOfBlock(path, style, reader)
  const lang = style.lang ?? extensionOf(file).slice(1)
  // Padded, so that every tool counts lines as the file does.
  const written = style.src
    ? reader.read(file)!
    : '\n'.repeat(style.loc.start.line - 1) + style.content
  const preprocess = preprocessorFor(lang, tools)
  const source = preprocess?.(written, file, lang, reader) ?? written

  const { code, errors } = sfc.compileStyle({ id, filename: file, source, scoped: style.scoped })
  if (errors[0]) {
    const { message, line } = toProblem(errors[0], file)
    throw new CompileError(message, preprocess ? undefined : line, file)
  }
  return {
    file,
    code,
    loader: style.module ? 'local-css' : 'css',
    lines: preprocess ? [] : undefined,
  }
}
