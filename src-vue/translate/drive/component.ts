import * as t from '@babel/types'
import type { Component } from '../1-read/component/component'
import { openComponent } from '../1-read/component/open'
import type { Source } from '../1-read/project/source'
import { surveyOf } from '../2-analyse/survey'
import { emitsInBursts } from '../3-transform/component/bursts'
import { exposeToParent } from '../3-transform/component/expose'
import { declareParameters, inferCallbackTypes } from '../3-transform/component/parameters'
import { publishContract } from '../3-transform/component/publish'
import { settleProps } from '../3-transform/component/settle-props'
import { librariesOf } from '../3-transform/library'
import { translateDirectives } from '../3-transform/module/directives'
import { finishModule } from '../3-transform/module/globals'
import { readDeclarations } from '../3-transform/setup/declarations'
import { bindRefHelpers } from '../3-transform/setup/ref-helpers'
import { passValuesForRefs } from '../3-transform/setup/ref-values'
import { unwrap } from '../3-transform/setup/unwrap'
import { readProvisions } from '../3-transform/sharing/context'
import { passHookArguments } from '../3-transform/sharing/hook-calls'
import { keepUnreadModule } from '../3-transform/styles/styles'
import { adaptEventObjects } from '../3-transform/template/event-types'
import { markTemplateRefs, noteRefUses } from '../3-transform/template/refs'
import { openChildRoots } from '../3-transform/template/root-element'
import { joinSubmitHandlers } from '../3-transform/template/submit-handlers'
import { translateTemplate } from '../3-transform/template/template'
import { guardUnshownContent } from '../3-transform/template/unshown-content'
import { settleValues } from '../3-transform/template/values'
import { at } from '../syntax/walk'
import { translateHooks } from './composable'
import { lowerUnit, readersOf } from './passes'

export function translateComponent(source: Source): Component {
  const { component, sfc } = openComponent(source)
  const { unit, signature } = component
  settleProps(component)
  translateDirectives([...source.program.body, ...unit.body], source)
  translateHooks(source)
  readDeclarations(unit, readersOf(unit))
  markTemplateRefs(component, sfc)
  passValuesForRefs(unit)
  bindRefHelpers(unit)
  unwrap(unit.block, 'script')
  for (const entry of signature.all()) entry.initial &&= unwrap(entry.initial, 'script')
  passHookArguments(unit)
  exposeToParent(component)

  const withContexts = readProvisions(unit)
  const markup = withContexts(translateTemplate(component, sfc))
  unit.body.push(at(t.returnStatement(markup), markup))
  guardUnshownContent(unit)
  openChildRoots(component, surveyOf(unit).tree)
  const survey = surveyOf(unit)
  settleValues(unit, survey)
  inferCallbackTypes(component, survey)
  noteRefUses(component, survey)
  adaptEventObjects(unit, survey)
  const isBursty = emitsInBursts(component, survey)

  lowerUnit(unit)
  joinSubmitHandlers(unit)
  declareParameters(component)
  keepUnreadModule(source)
  if (component.isApp) for (const library of librariesOf(source)) library.wrapRoot?.(unit)
  finishModule(source)

  publishContract(component, isBursty)
  return component
}
