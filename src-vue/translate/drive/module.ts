import * as t from '@babel/types'
import { nameComposables } from '../1-read/composable-names'
import { readMixinModule } from '../1-read/options/mixins'
import type { Source } from '../1-read/project/source'
import { vueCall } from '../1-read/vue-names'
import { librariesOf } from '../3-transform/library'
import { translateDirectives } from '../3-transform/module/directives'
import { finishModule } from '../3-transform/module/globals'
import { pointImportsAtOutput, renamedScripts } from '../3-transform/module/imports'
import { translateMain } from '../3-transform/module/main'
import { isMadeForVue } from '../3-transform/module/packages'
import { translatePlugins } from '../3-transform/module/plugins'
import { gatherProvisions } from '../3-transform/module/providers'
import { flagAppCalls, takeRegistrations } from '../3-transform/module/registrations'
import { translateViteConfig } from '../5-project/vite-config'
import { isHookCall, textOf } from '../syntax/nodes'
import { parseProgram } from '../syntax/parse'
import { contains } from '../syntax/walk'
import { translateHooks } from './composable'
import { translateProviders } from './provider'

/** A script: its stores, mixins, composables and directives, and the mounting of the app. */
export function translateModule(source: Source): void {
  const { program, path, project } = source
  source.load(parseProgram(project.files[path]!, 1, path.endsWith('x')).body)
  if (path === project.viteConfig) return translateViteConfig(source)
  nameComposables(source)
  source.prepare()
  readMixinModule(source)
  translateDirectives(program.body, source)
  takeRegistrations(source)
  translatePlugins(source)
  if (path === project.main) gatherProvisions(source)
  flagAppCalls(source)
  for (const library of librariesOf(source)) library.module?.(source)
  translateHooks(source)
  translateProviders(source)
  for (const library of librariesOf(source)) library.outside?.(source)
  if (path === project.main) translateMain(source)

  const isOfVue = (node: t.Node) =>
    t.isImportDeclaration(node)
      ? !project.isLocal(node.source.value) && isMadeForVue(node.source.value)
      : vueCall(node) || isHookCall(node) || textOf(node)?.endsWith('.vue')
  if (source.isChanged || contains(program, isOfVue)) finishModule(source)
  else pointImportsAtOutput(source)
  source.isChanged ||= source.notes.length > 0
  if (source.outputPath !== path) renamedScripts.set(project.facts, path, source.outputPath)
}
