// Before: useDateFormat(date, 'YYYY-MM-DD')
// After: a computed of dayjs(date).format('YYYY-MM-DD'), which has the same tokens.
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { vueFunction, vueName } from '../../1-read/vue-names'
import { asPlainValue } from '../../3-transform/sharing/ready-hook'
import { expression } from '../../syntax/code'
import { isCall, isCallback, textOf } from '../../syntax/nodes'
import { rewrite } from '../../syntax/walk'
import { nameCalled } from './names'

export function spellOutDateFormats(source: Source): void {
  if (!source.project.files[source.path]!.includes('useDateFormat')) return
  rewrite(source.program, (node) => {
    if (!isCall(node) || nameCalled(node) !== 'useDateFormat') return undefined
    const [date, format = t.stringLiteral('HH:mm:ss'), options] = node.arguments
    // Day.js needs a plugin for an ordinal or a zone, and is told a language in another way.
    if (!date || options || isCall(date) || /[oz]/.test(textOf(format) ?? 'o')) return undefined
    source.explain(
      node,
      'Day.js formats a date with the same tokens.',
      'derived-values',
      'useDateFormat',
    )
    const value =
      vueName(date) || t.isIdentifier(date) || isCallback(date) ? asPlainValue(date) : date
    return expression`${vueFunction('computed')}(() => ${source.imports.value('dayjs', 'default', 'dayjs')}(${value}).format(${format}))`
  })
}
