import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Plugin } from 'vite'
import type { SourceFile, SourcePair } from '../../shared/code/task-sources.ts'
import { perFramework } from '../../shared/helpers/framework.ts'
import { loadHighlighter } from '../highlight.ts'
import { linkLines } from '../line-links.ts'
import { TASK_LINKS } from '../task-links.ts'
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

    const names = taskSourceNames('vue')
    const stale = Object.keys(TASK_LINKS).find((name) => !names.includes(name))
    if (stale) throw new Error(`The task manager has line links for ${stale}, but no such file.`)

    const pairs: SourcePair[] = [
      ...names.map((name) => {
        const paths = perFramework((side) => taskSourcePath(side, name))
        const files = perFramework((side) => ({ [paths[side]]: readFileSync(paths[side], 'utf8') }))
        const snippets = (TASK_LINKS[name] ?? []).map(([vue, react]) => ({ vue, react }))
        return {
          name,
          isShared: false,
          links: linkLines(`The task manager’s ${name}`, snippets, files),
          ...perFramework((side) => read(paths[side])),
        }
      }),
      ...SHARED.map((name) => ({
        name,
        isShared: true,
        links: [],
        ...perFramework(() => read(`shared/tasks/${name}.ts`)),
      })),
    ]
    return dataModule(pairs)
  })
}
