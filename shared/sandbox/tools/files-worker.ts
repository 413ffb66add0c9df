import tasksSources from 'virtual:tasks-library'
import type { Framework } from '../../helpers/framework'
import type { Files } from '../program'
import { bringIn } from '../project/incoming'
import { viteProject, zipFiles } from '../project/outgoing'
import { serve } from './calls'

const methods = {
  bringIn,
  zipProject(framework: Framework, files: Files, usesCompiler: boolean): Blob {
    const project = viteProject(framework, files, { usesCompiler, tasksSources })
    return new Blob([zipFiles(`${framework}-app`, project)], { type: 'application/zip' })
  },
}

export type FilesMethods = typeof methods

serve(methods)
