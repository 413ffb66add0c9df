import type * as t from '@babel/types'
import type { Variable } from '../../syntax/variable'
import type { Source } from '../project/source'
import type { Unit } from '../unit'
import { usages } from './contract'
import { Signature } from './signature'

/** A single-file component, part way to React. */
export class Component {
  readonly signature: Signature
  /** The names that the template may use. */
  readonly scope = new Map<string, Variable>()
  /** Template refs, by the name in their `ref` attribute. */
  readonly refs = new Map<string, Variable>()
  /** The file of the component that a template ref points to. */
  readonly childRefs = new Map<Variable, string>()
  readonly unit: Unit
  readonly source: Source
  readonly name: string
  /** Another name that its template may call it by. */
  ownName: string | undefined
  inheritsAttributes = true
  /** `<script setup>` shows a parent only what it exposes. */
  isClosed = true
  exposed: t.Expression | undefined
  handle: string | undefined

  constructor(unit: Unit, name: string) {
    this.unit = unit
    this.source = unit.source
    this.name = name
    this.signature = new Signature(unit)
  }

  /** How its parents use it, for one of the kinds in `usages`. */
  used = (kind: string): string[] => usages.get(this.source.project.facts, this.source.path, kind)

  get isApp(): boolean {
    return this.source.path === `${this.source.project.home}App.vue`
  }
}
