import { originalPositionFor, TraceMap, type SourceMapInput } from '@jridgewell/trace-mapping'
import * as sfc from '@vue/compiler-sfc'
import { CompileError, toProblem } from '../../shared/sandbox/compile/problem.ts'
import { compileProject, type ComponentCompiler } from '../../shared/sandbox/compile/project.ts'
import { toJavaScript } from '../../shared/sandbox/compile/script.ts'
import type { CompileResult, Files } from '../../shared/sandbox/program.ts'

const COMPONENT = 'component'

/** Generated code, with the source line for each of its lines; 0 where there is none. */
interface Piece {
  code: string
  lines: number[]
}

function piece(code: string, map?: unknown): Piece {
  const trace = map ? new TraceMap(map as SourceMapInput) : undefined
  const lines = code.split('\n').map((text, index) => {
    const position = { line: index + 1, column: text.length }
    return (trace && originalPositionFor(trace, position).line) ?? 0
  })
  return { code, lines }
}

function compileScript(
  descriptor: sfc.SFCDescriptor,
  id: string,
  files: Files,
): sfc.SFCScriptBlock {
  const fileOf = (path: string): string => path.replace(/^\.?\//, '')
  try {
    return sfc.compileScript(descriptor, {
      id,
      inlineTemplate: true,
      genDefaultAs: COMPONENT,
      // For props whose types are imported.
      fs: {
        fileExists: (path) => Object.hasOwn(files, fileOf(path)),
        readFile: (path) => files[fileOf(path)],
      },
    })
  } catch (error) {
    // The line in the whole file appears only in the message's code frame, above the carets.
    const marked = /^(\d+) *\|.*\n *\| *\^/m.exec((error as Error).message)?.[1]
    const { message, line } = toProblem(error, descriptor.filename)
    throw new CompileError(message, marked ? Number(marked) : line)
  }
}

function compileTemplate(
  descriptor: sfc.SFCDescriptor,
  id: string,
  script?: sfc.SFCScriptBlock,
): Piece {
  const { content, ast, map } = descriptor.template!
  const result = sfc.compileTemplate({
    id,
    ast,
    source: content,
    inMap: map,
    filename: descriptor.filename,
    scoped: descriptor.styles.some((style) => style.scoped),
    compilerOptions: { bindingMetadata: script?.bindings, expressionPlugins: ['typescript'] },
  })
  if (result.errors[0]) throw result.errors[0]
  return piece(
    `${result.code.replace('export function render', 'function render')}\n${COMPONENT}.render = render`,
    result.map,
  )
}

function compileStyle(style: sfc.SFCStyleBlock, id: string, filename: string): string {
  const firstLine = style.loc.start.line
  if (style.lang || style.module) {
    throw new CompileError('Only plain <style> and <style scoped> are available here.', firstLine)
  }
  const { code, errors } = sfc.compileStyle({
    id,
    filename,
    source: style.content,
    scoped: style.scoped,
  })
  if (!errors[0]) return code
  const { message, line = 1 } = toProblem(errors[0], filename)
  throw new CompileError(message, firstLine + line - 1)
}

const compileSfc: ComponentCompiler = (name, files) => {
  if (!name.endsWith('.vue')) return undefined
  // The compiler caches a parse and then changes it, so the same text cannot be compiled twice.
  sfc.parseCache.clear()
  const { descriptor, errors } = sfc.parse(files[name]!, { filename: name })
  if (errors[0]) throw errors[0]

  const id = name
    .replace(/\.vue$/, '')
    .replace(/\W/g, '-')
    .toLowerCase()
  const script =
    descriptor.script || descriptor.scriptSetup ? compileScript(descriptor, id, files) : undefined
  const pieces = [script ? piece(script.content, script.map) : piece(`const ${COMPONENT} = {}`)]
  if (descriptor.template && !descriptor.scriptSetup)
    pieces.push(compileTemplate(descriptor, id, script))
  if (descriptor.styles.some((style) => style.scoped)) {
    pieces.push(piece(`${COMPONENT}.__scopeId = 'data-v-${id}'`))
  }
  pieces.push(piece(`${COMPONENT}.__file = '${name}'\nexport default ${COMPONENT}`))

  return {
    code: toJavaScript(pieces.map(({ code }) => code).join('\n'), false),
    lines: pieces.flatMap(({ lines }) => lines),
    css: descriptor.styles.map((style) => compileStyle(style, id, name)).join('\n'),
  }
}

export function compileVue(files: Files): CompileResult {
  for (const name of Object.keys(files)) sfc.invalidateTypeCache(name)
  return compileProject('vue', files, compileSfc)
}
