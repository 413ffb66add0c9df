import * as t from '@babel/types'
import type { Source } from '../1-read/project/source'
import { vueCall } from '../1-read/vue-names'
import { librariesOf } from '../3-transform/library'
import { finishModule } from '../3-transform/module/globals'
import { translateMain } from '../3-transform/module/main'
import { isHookCall } from '../syntax/nodes'
import { parseProgram } from '../syntax/parse'
import { contains } from '../syntax/walk'
import { translateHooks } from './composable'

/** A script: its stores, composables and mounting. */
export function translateModule(source: Source): void {
  const { program, path, project } = source
  source.load(parseProgram(project.files[path]!, 1, path.endsWith('x')).body)
  for (const library of librariesOf(source)) library.module?.(source)
  translateHooks(source)
  for (const library of librariesOf(source)) library.outside?.(source)
  if (path === project.main) translateMain(source)

  const isAboutVue =
    source.isChanged ||
    program.body.some(
      (node) => t.isImportDeclaration(node) && /vue|pinia|nuxt/.test(node.source.value),
    ) ||
    contains(
      program,
      (node) =>
        vueCall(node) ||
        isHookCall(node) ||
        (t.isStringLiteral(node) && node.value.endsWith('.vue')),
    )
  if (isAboutVue) finishModule(source)
  source.isChanged ||= source.notes.length > 0
}
