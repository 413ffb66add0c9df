import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Plugin } from 'vite'
import type { SourceFile, SourcePair } from '../../shared/code/task-sources.ts'
import { perFramework } from '../../shared/helpers/framework.ts'
import { loadHighlighter } from '../highlight.ts'
import { taskSourceNames, taskSourcePath } from '../task-sources.ts'
import { dataModule, virtualModule } from './virtual-module.ts'

const SHARED = ['reducer', 'actions', 'selectors', 'list']

/** `virtual:task-sources`: the task managers' real files, highlighted and paired by name. */
export function taskSources(): Plugin {
  return virtualModule('task-sources', async (context) => {
    const highlight = await loadHighlighter()

    function read(path: string): SourceFile {
      context.addWatchFile(resolve(path))
      return { path, lines: highlight(readFileSync(path, 'utf8'), path) }
    }

    const pairs: SourcePair[] = [
      ...taskSourceNames('vue').map((name) => ({
        name,
        isShared: false,
        ...perFramework((side) => read(taskSourcePath(side, name))),
      })),
      ...SHARED.map((name) => ({
        name,
        isShared: true,
        ...perFramework(() => read(`shared/tasks/${name}.ts`)),
      })),
    ]
    return dataModule(pairs)
  })
}
