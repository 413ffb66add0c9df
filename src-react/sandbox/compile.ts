import { compileProject, type ComponentCompiler } from '../../shared/sandbox/compile/project.ts'
import { toJavaScript } from '../../shared/sandbox/compile/script.ts'
import type { CompileResult, Files } from '../../shared/sandbox/program.ts'

const compileJsx: ComponentCompiler = (name, files) =>
  /\.[jt]sx$/.test(name) ? { code: toJavaScript(files[name]!, true) } : undefined

export function compileReact(files: Files): CompileResult {
  return compileProject('react', files, compileJsx)
}
