import type * as t from '@babel/types'
import { liftHookCalls } from '../1-read/lift-hooks'
import type { Source } from '../1-read/project/source'
import { Unit } from '../1-read/unit'
import { isProvider } from '../3-transform/module/providers'
import { readDeclarations } from '../3-transform/setup/declarations'
import { unwrap } from '../3-transform/setup/unwrap'
import { readProvisions } from '../3-transform/sharing/context'
import { passHookArguments } from '../3-transform/sharing/hook-calls'
import { unexported } from '../syntax/statements'
import { lowerUnit, readersOf } from './passes'

/** The components that plugins and `app.provide` have become, where they hold state. */
export function translateProviders(source: Source): void {
  for (const node of source.program.body.map(unexported).filter(isProvider)) {
    const unit = new Unit(source, node)
    liftHookCalls(unit)
    readDeclarations(unit, readersOf(unit))
    unwrap(unit.block, 'script')
    passHookArguments(unit)
    const withContexts = readProvisions(unit)
    const last = unit.body.at(-1) as t.ReturnStatement
    last.argument = withContexts(last.argument!)
    lowerUnit(unit)
  }
}
