import type * as t from '@babel/types'
import type { Call } from '../syntax/nodes'
import type { Variable } from '../syntax/variable'
import type { Component } from './component/component'
import type { Members } from './options/members'
import type { Source } from './project/source'
import type { Unit } from './unit'

/** What a library adds to reading. `Library` has the rest. */
export interface ReadingHooks {
  /** Rewrites any file as soon as it is parsed, in Vue's own terms. */
  prepare?(source: Source): void
  /** The statements for an option that it adds to components, such as `beforeRouteLeave`. */
  option?(
    key: string,
    value: t.Expression,
    instance: Variable,
    source: Source,
  ): t.Statement[] | undefined
  /** A composable that Vue lets be called inside any function, and that must move to the top. */
  isCalledAnywhere?(call: Call, source: Source): boolean
  /** A name such as `$route`, on `this` or in the template. */
  instanceMember?(name: string, unit: Unit): Variable | undefined
  /** The same in a mixin, as a call of the library's composable. */
  mixinMember?(name: string, source: Source): t.Expression | undefined
  /** Takes a helper such as `...mapState()` among a component's options. */
  spreadMembers?(spread: t.SpreadElement, members: Members, component: Component): boolean
}
