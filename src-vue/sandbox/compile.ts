import * as sfc from '@vue/compiler-sfc'
import { sourceLines } from '../../shared/sandbox/compile/lines.ts'
import { CompileError, toProblem } from '../../shared/sandbox/compile/problem.ts'
import type { CompileSfc, Part, Reader } from '../../shared/sandbox/compile/toolchain.ts'
import { fileOfBlock, openSfc, withoutAlias, type Sfc } from './descriptor.ts'
import { compileStyle } from './styles.ts'

/** Generated code, with the source line for each of its lines. */
interface Piece {
  code: string
  lines: number[]
}

const piece = (code: string, map?: unknown): Piece => ({ code, lines: sourceLines(code, map) })
const quote = (text: string): string => JSON.stringify(text)

/** A name for generated code that the user's code does not have. */
function freeName(name: string, source: string): string {
  return source.includes(name) ? freeName(`${name}_`, source) : name
}

function compileScript(
  { descriptor, id, path }: Sfc,
  name: string,
  isInline: boolean,
  reader: Reader,
): sfc.SFCScriptBlock {
  // For props whose types are imported. The compiler would remember them from before an edit.
  const seen = new Set<string>()
  function readFile(absolute: string): string | undefined {
    seen.add(absolute)
    const file = absolute.slice(1)
    const source = reader.read(file)
    return source && withoutAlias(file, source, reader)
  }
  try {
    return sfc.compileScript(descriptor, {
      id,
      inlineTemplate: isInline,
      genDefaultAs: name,
      fs: { fileExists: (file) => readFile(file) !== undefined, readFile },
    })
  } catch (error) {
    // The line in the whole file appears only in the message's code frame, above the carets.
    const marked = /^(\d+) *\|.*\n *\| *\^/m.exec((error as Error).message)?.[1]
    const { message, line } = toProblem(error, path)
    throw new CompileError(message, marked ? Number(marked) : line)
  } finally {
    seen.forEach((file) => sfc.invalidateTypeCache(file))
  }
}

function compileTemplate(
  { descriptor, id, path }: Sfc,
  bindingMetadata: sfc.BindingMetadata | undefined,
  reader: Reader,
): Part {
  const template = descriptor.template!
  const file = fileOfBlock(path, template, reader)
  const { code, map, errors } = sfc.compileTemplate({
    ...(template.src
      ? { source: reader.read(file)! }
      : { source: template.content, ast: template.ast, inMap: template.map }),
    id,
    filename: `/${file}`,
    scoped: descriptor.styles.some((style) => style.scoped),
    slotted: descriptor.slotted,
    compilerOptions: { bindingMetadata, expressionPlugins: ['typescript'] },
  })
  if (!errors[0]) return { ...piece(code, map), file, loader: 'ts' }
  const { message, line } = toProblem(errors[0], file)
  throw new CompileError(message, line, file)
}

/** A single-file component as a module, put together as Vite's plugin does it. */
export const compileSfc: CompileSfc = (path, reader, tools) => {
  const opened = openSfc(path, reader)
  const { script, scriptSetup, template, styles, source } = opened.descriptor
  const name = freeName('_sfc_main', source)
  const isInline = Boolean(scriptSetup && !template?.src)
  const pieces: Piece[] = []
  const parts: Part[] = []
  const add = (code: string): void => void pieces.push(piece(code))
  const addPart = (part: Part): string => quote(`?part=${parts.push(part) - 1}`)
  let bindings: sfc.BindingMetadata | undefined

  if (script?.src) {
    fileOfBlock(path, script, reader)
    add(`import ${name} from ${quote(script.src)}\nexport * from ${quote(script.src)}`)
  } else if (script || scriptSetup) {
    const compiled = compileScript(opened, name, isInline, reader)
    pieces.push(piece(compiled.content, compiled.map))
    bindings = compiled.bindings
  } else {
    add(`const ${name} = {}`)
  }

  if (template && !isInline) {
    const render = freeName('_sfc_render', source)
    const compiled = compileTemplate(opened, bindings, reader)
    // Kept in the component's own module where it can be, so that the Compiled tab shows it.
    if (template.src) add(`import { render as ${render} } from ${addPart(compiled)}`)
    else
      pieces.push({
        code: compiled.code.replace('export function render', `function ${render}`),
        lines: compiled.lines!,
      })
    add(`${name}.render = ${render}`)
  }

  const modules = new Map<string, string[]>()
  for (const style of styles) {
    const specifier = addPart(compileStyle(opened, style, reader, tools))
    if (!style.module) {
      add(`import ${specifier}`)
      continue
    }
    const classes = freeName(`_sfc_style${parts.length}`, source)
    const key = style.module === true ? '$style' : style.module
    modules.set(key, [...(modules.get(key) ?? []), `...${classes}`])
    add(`import ${classes} from ${specifier}`)
  }
  if (modules.size > 0) {
    const entries = [...modules].map(([key, classes]) => `${quote(key)}: { ${classes.join(', ')} }`)
    add(`${name}.__cssModules = { ${entries.join(', ')} }`)
  }
  if (styles.some((style) => style.scoped)) add(`${name}.__scopeId = 'data-v-${opened.id}'`)
  add(`${name}.__file = ${quote(path)}\nexport default ${name}`)

  const lang = (scriptSetup ?? script)?.lang
  return {
    code: pieces.map(({ code }) => code).join('\n'),
    // A template may hold TypeScript whatever the script does.
    loader: lang === 'tsx' || lang === 'jsx' ? 'tsx' : 'ts',
    lines: pieces.flatMap(({ lines }) => lines),
    parts,
  }
}
