import type * as t from '@babel/types'
import type { DirectiveNode } from '../../syntax/template'
import type { Type } from '../../syntax/type'
import type { Variable } from '../../syntax/variable'
import type { Context } from './context'
import type { Draft } from './draft'

/** One `v-model`, for the function that binds its kind of field. */
export interface Model {
  draft: Draft
  context: Context
  prop: DirectiveNode
  type: Type
  modifiers: string[]
  read(): t.Expression
  /** Adds the handler that assigns. `isExact` says that the value has the model's own type. */
  write(name: string, value: (event: Variable) => t.Expression, isExact?: boolean): void
}
