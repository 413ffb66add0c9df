import { fact, listFact } from '../1-read/project/facts'
import type { Type } from '../syntax/type'
import type { Way } from '../syntax/variable'

/** What a composable returns, or a component provides. */
export type Shape =
  | {
      kind: 'value'
      isRef: boolean
      isWritable: boolean
      type: Type
      ways?: Way[]
      viewOf?: string
    }
  | { kind: 'function'; changesState: boolean; accumulates: boolean; type: Type; arity?: number }
  | { kind: 'plain'; type: Type }
  | { kind: 'group'; isList: boolean; fields: Record<string, Shape> }

export const shapes = fact<Shape>('shape')

/**
 * What users need besides the values: `set <field>`, `get <field>` for the latest value, `late <field>`
 * for a function that they call from an old render, and `element <field>`. A lone value has no field.
 */
export const needs = listFact('need')

/** The parameters that a composable reads as refs or getters: `0`, or `0.name` for an option. */
export const refParameters = fact<string[]>('parameters')

/** The name of the context that a hook only reads, or gives the value for. */
export const injectedBy = fact<string>('injected by')
export const providedBy = fact<string>('provided by')
