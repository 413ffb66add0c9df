import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { toAnnotation } from '../../2-analyse/types/annotation'
import { expression, statement, withTypeArgument } from '../../syntax/code'
import { bare, globalName } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { seems, type Type } from '../../syntax/type'
import { use, variableOf, type Variable } from '../../syntax/variable'
import { inherit } from '../../syntax/walk'
import { lazyInitial } from '../setup/plain-variables'

/** TypeScript would make `never[]` of `[]`, and `null` of `null`. */
export function typeForEmpty(init: t.Node | null | undefined, type: Type): t.TSType | undefined {
  const value = bare(init)
  if (value !== init) return undefined
  const isEmpty =
    !value ||
    t.isNullLiteral(value) ||
    globalName(value) === 'undefined' ||
    (t.isArrayExpression(value) && value.elements.length === 0)
  return isEmpty ? toAnnotation(type, t.isNullLiteral(value) ? 'null' : 'undefined') : undefined
}

function noteOn({ name }: Variable, setter: Variable | undefined, hasRef: boolean): string {
  if (!setter) return `\`${name}\` is state, read as a plain value.`
  return hasRef
    ? `\`${name}\` is state, with a ref for its latest value, so each change sets both.`
    : `\`${name}\` is state: read it as a plain value, and change it only through \`${setter.name}\`.`
}

/** `withRefs` are the variables whose writes also go to a ref. */
export function declareState(
  unit: Unit,
  setters: Map<Variable, Variable>,
  withRefs: Set<Variable>,
): void {
  const { source } = unit
  unit.body = unit.body.map((node) => {
    const { id, init } = declaratorOf(node) ?? {}
    const variable = variableOf(id)
    if (variable?.role !== 'state' || !init) return node
    const setter = setters.get(variable)
    if (!variable.stability && !variable.fallback)
      source.explain(
        node,
        noteOn(variable, setter, withRefs.has(variable)),
        'state',
        variable.isRef ? 'ref' : 'reactive',
      )
    if (!setter) variable.stability = 'constant'

    const type = variable.type!
    const isCallable = seems(type, 'function') && !t.isNullLiteral(init)
    const args =
      globalName(init) === 'undefined'
        ? []
        : [isCallable ? expression`() => ${init}` : lazyInitial(init)]
    let annotation = variable.annotation ?? typeForEmpty(init, type)
    if (
      args.length === 0 &&
      t.isTSUnionType(annotation) &&
      t.isTSUndefinedKeyword(annotation.types.at(-1))
    )
      annotation =
        annotation.types.length === 2
          ? annotation.types[0]
          : t.tsUnionType(annotation.types.slice(0, -1))
    const call = withTypeArgument(
      expression`${source.react('useState')}(${args})`,
      source.allowsTypes ? annotation : undefined,
    )
    return inherit(
      statement`const ${t.arrayPattern([variable, ...(setter ? [setter] : [])].map(use))} = ${call}`,
      node,
    )
  })
}
