import { FRAMEWORK_NAMES, type Framework } from '../../helpers/framework.ts'
import { librariesOf } from '../libraries.ts'
import { entryOf, EXTENSIONS, sizeProblem } from '../program.ts'
import type { CompileResult, Files, Import, Module } from '../program.ts'
import { toCommonJs } from './commonjs.ts'
import { compileCssModule } from './css.ts'
import { CompileError, toProblem } from './problem.ts'
import { toJavaScript } from './script.ts'

/** One file as an ES module. */
export interface CompiledFile extends Pick<Module, 'lines' | 'css'> {
  code: string
}

/** A framework's own compiler: it takes the files that are components, and passes on the rest. */
export type ComponentCompiler = (name: string, files: Files) => CompiledFile | undefined

function compilePlainFile(name: string, source: string): CompiledFile {
  if (name.endsWith('.module.css')) return compileCssModule(source, name)
  return name.endsWith('.css') ? { code: '', css: source } : { code: toJavaScript(source, false) }
}

function resolve(framework: Framework, files: Files, { target, line }: Import): string {
  if (target.startsWith('.')) {
    const stem = target.replace(/^\.\//, '')
    const file = ['', ...EXTENSIONS[framework]]
      .map((end) => stem + end)
      .find((name) => Object.hasOwn(files, name))
    if (file) return file
    throw new CompileError(
      `There is no file “${target}”. The files are ${Object.keys(files).join(', ')}.`,
      line,
    )
  }
  const libraries = librariesOf(framework)
  if (libraries.includes(target)) return target
  const side = FRAMEWORK_NAMES[framework]
  throw new CompileError(
    `“${target}” is not available. ${side} code here can import ${libraries.join(', ')}.`,
    line,
  )
}

/** Compiles the entry file and all that it imports, or reports the first problem. */
export function compileProject(
  framework: Framework,
  files: Files,
  compileComponent: ComponentCompiler,
  entry = entryOf(files),
): CompileResult {
  const tooLarge = sizeProblem(files)
  if (tooLarge) return { problem: { message: tooLarge } }
  if (!entry) {
    const [app, main] = framework === 'vue' ? ['App.vue', 'main.ts'] : ['App.tsx', 'main.tsx']
    return {
      problem: { message: `There is nothing to start from. Add a file named ${app} or ${main}.` },
    }
  }

  const modules: Record<string, Module> = {}
  const output: Files = {}
  const queue = new Set([entry])
  for (const name of queue) {
    try {
      const component = compileComponent(name, files)
      const { code: esm, lines, css } = component ?? compilePlainFile(name, files[name]!)
      const { code, imports } = toCommonJs(esm)
      const module: Module = (modules[name] = { code, imports: {}, lines, css })
      if (component) output[name] = esm

      for (const found of imports) {
        const line = lines ? lines[found.line! - 1] : found.line
        const target = resolve(framework, files, { ...found, line })
        const names = [...(module.imports[found.target]?.names ?? []), ...found.names]
        module.imports[found.target] = { target, names, line }
        if (Object.hasOwn(files, target)) queue.add(target)
      }
    } catch (error) {
      return { problem: toProblem(error, name) }
    }
  }
  return { program: { framework, entry, modules }, output }
}
