import type { Framework } from '../../shared/helpers/framework.ts'
import { compileProject } from '../../shared/sandbox/compile/project.ts'
import {
  describeProblem,
  type CompileResult,
  type Files,
  type Program,
} from '../../shared/sandbox/program.ts'
import { compileReact } from '../../src-react/sandbox/compile.ts'
import { compileVue } from '../../src-vue/sandbox/compile.ts'

type Compiled = Extract<CompileResult, { program: Program }>

function orThrow(result: CompileResult, slug: string): Compiled {
  if (result.problem) throw new Error(`In the lesson “${slug}”, ${describeProblem(result.problem)}`)
  return result
}

/** The same compilers that the editor runs in a worker. */
export function compileExample(slug: string, framework: Framework, files: Files): Compiled {
  return orThrow(framework === 'vue' ? compileVue(files) : compileReact(files), slug)
}

export function compileChecks(slug: string, files: Files): Program {
  return orThrow(
    compileProject('react', files, () => undefined, 'check.ts'),
    slug,
  ).program
}
