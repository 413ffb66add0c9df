import * as t from '@babel/types'
import { isScript } from '../../1-read/project/paths'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import type { Library } from '../../3-transform/library'
import { variablesOf } from '../../syntax/statements'
import { declareHooks } from './hook-files'
import { callHook } from './hooks'
import { isVueUse } from './names'
import { renderTitle, writePlainly } from './plain'
import { spellOutShorthands } from './spellings'
import { storeInUnit, storeOutside } from './storage'

const usesVueUse = ({ program }: Source): boolean =>
  program.body.some((node) => t.isImportDeclaration(node) && variablesOf(node).some(isVueUse))

function openCalls(unit: Unit): void {
  if (!usesVueUse(unit.source)) return
  if (unit.isStore) {
    unit.body = unit.body.flatMap((node) => storeOutside(node, unit.source))
    return
  }
  spellOutShorthands(unit)
  unit.body = unit.body
    .flatMap((node) => storeInUnit(node, unit))
    .flatMap((node) => writePlainly(node, unit))
  for (const node of unit.body) callHook(node, unit)
}

/** The VueUse functions that the dictionary has, as a few plain lines or a small hook in the project. */
export const vueUse: Library = {
  prepare(source) {
    const { program } = source
    if (isScript(source.path) && usesVueUse(source))
      program.body = program.body.flatMap((node) => storeOutside(node, source))
  },
  needsHook: isVueUse,
  open: openCalls,
  statements: renderTitle,
  file: declareHooks,
}
