import * as esbuild from 'esbuild'
import type { Framework } from '../../shared/helpers/framework.ts'
import { createBundler } from '../../shared/sandbox/compile/bundler.ts'
import type { Toolchain } from '../../shared/sandbox/compile/toolchain.ts'
import { describeProblem } from '../../shared/sandbox/program.ts'
import type { CompileOptions, CompileResult, Files, Program } from '../../shared/sandbox/program.ts'
import { extensionsFor, type Extension } from '../../shared/sandbox/tools/names.ts'

type Compiled = Extract<CompileResult, { program: Program }>

// Sass and React Compiler each take a second to load, and few lessons need them.
const EXTENSIONS: Record<Extension, () => Promise<Partial<Toolchain>>> = {
  sfc: () => import('../../src-vue/sandbox/compile.ts'),
  sass: () => import('../../shared/sandbox/compile/sass.ts'),
  less: () => import('../../shared/sandbox/compile/less.ts'),
  'react-compiler': () => import('../../src-react/sandbox/memoize.ts'),
}

const toolchain: Toolchain = { esbuild }
const bundler = createBundler(toolchain)

/** The bundler that the editor runs in a worker, on native esbuild. */
export async function compile(
  framework: Framework,
  files: Files,
  options: CompileOptions = {},
): Promise<CompileResult> {
  for (const name of extensionsFor(framework, files, options))
    Object.assign(toolchain, await EXTENSIONS[name]())
  return bundler.compile(framework, files, options)
}

/** For the Compiled tab. The files must have been through `compile`. */
export const { readable } = bundler

export async function compileExample(
  slug: string,
  framework: Framework,
  files: Files,
  options?: CompileOptions,
): Promise<Compiled> {
  const result = await compile(framework, files, options)
  if (result.problem) throw new Error(`In the lesson “${slug}”, ${describeProblem(result.problem)}`)
  return result
}

export async function compileChecks(slug: string, files: Files): Promise<Program> {
  return (await compileExample(slug, 'react', files, { entry: 'check.ts' })).program
}
