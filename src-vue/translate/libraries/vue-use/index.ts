import { isScript } from '../../1-read/project/paths'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import type { Library } from '../../3-transform/library'
import { globalName, isCall } from '../../syntax/nodes'
import { bind } from '../../syntax/variable'
import { walk } from '../../syntax/walk'
import { spellOutDateFormats } from './dates'
import { declareHooks } from './hook-files'
import { callHook, hasHook } from './hooks'
import { openModuleLevel } from './module-level'
import { isVueUse, vueUseFunction } from './names'
import { isWrittenPlainly, renderTitle, writePlainly } from './plain'
import { spellOutShorthands } from './spellings'
import { isStorage, storeInUnit, storeOutside } from './storage'

const usesVueUse = ({ project, path }: Source): boolean =>
  [path, 'package.json'].some((next) => project.files[next]?.includes('@vueuse/'))

/** An auto-import plugin leaves VueUse's functions out of the imports. */
function bindAutoImports({ program }: Source): void {
  walk(program, (node) => {
    const name = isCall(node) ? (globalName(node.callee) ?? '') : ''
    if (
      isCall(node) &&
      (hasHook(name) ||
        isStorage(name) ||
        isWrittenPlainly(name) ||
        /^(usePreferredDark|createGlobalState|watchDebounced)$/.test(name))
    )
      bind(node.callee, vueUseFunction(name))
  })
}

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
    if (!usesVueUse(source)) return
    // Nuxt has a `useFetch` of its own.
    if (source.project.files['package.json']?.includes('unplugin-auto-import'))
      bindAutoImports(source)
    spellOutDateFormats(source)
    if (isScript(source.path)) openModuleLevel(source)
  },
  dependencies: { dayjs: '^1.11.0' },
  needsHook: isVueUse,
  open: openCalls,
  statements: renderTitle,
  files: declareHooks,
}
