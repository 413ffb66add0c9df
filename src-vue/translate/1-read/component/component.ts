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

  get usage(): string[] {
    return usages.get(this.source.project.facts, this.source.path)
  }

  /** The names that follow a word in `usage`. */
  used = (kind: string): string[] =>
    this.usage
      .filter((entry) => entry.startsWith(`${kind} `))
      .map((entry) => entry.slice(kind.length + 1))

  get isApp(): boolean {
    return this.source.path === `${this.source.project.home}App.vue`
  }
}
