// What a template forgives and JSX does not. This waits for the whole component, when types are best known.
import * as t from '@babel/types'
import { isScript } from '../../1-read/project/paths'
import type { Project } from '../../1-read/project/project'
import type { Unit } from '../../1-read/unit'
import type { Survey } from '../../2-analyse/survey'
import { expression } from '../../syntax/code'
import { bare, isCall, isMember, keyOf, methodCall } from '../../syntax/nodes'
import type { Tree } from '../../syntax/tree'
import { is, may, without } from '../../syntax/type'
import { isMarked, variableOf, type Variable } from '../../syntax/variable'
import { clone, findAll } from '../../syntax/walk'

/** Where a type is not known, a name may still give a boolean or an Error away. */
const FLAG_NAMES =
  /^(is|has|can|should)([A-Z]|$)|^(done|completed|checked|active|enabled|disabled|open|valid|loading|visible|err|error)$/

const flagsOf = new WeakMap<Project, Set<string>>()

/** The project gives a boolean to something of this name. */
function isFlagName(name: string, project: Project): boolean {
  if (!flagsOf.has(project)) {
    const code = project.paths
      .filter((path) => isScript(path) || path.endsWith('.vue'))
      .map((path) => project.files[path])
      .join('\n')
    flagsOf.set(
      project,
      new Set(code.match(/\b(?!value|default|data)\w+(?=\s*[:=]\s*(ref\()?(true|false)\b)/g)),
    )
  }
  return FLAG_NAMES.test(name) || flagsOf.get(project)!.has(name)
}

/** `0 && <p />` shows the 0. */
function asCondition(test: t.Expression, { types }: Survey): t.Expression | undefined {
  const type = types.of(test)
  if (!may(type, 'number', 'unknown') && type.kinds.length > 0) return test
  if (t.isMemberExpression(test) && /^(length|size)$/.test(keyOf(test) ?? ''))
    return expression`${test} > 0`
  return undefined
}

/** It is given a whole reply or result somewhere, and not just a field of one. */
const mayHoldObject = (variable: Variable, tree: Tree): boolean =>
  variable.role !== 'state' ||
  tree.uses(variable).some((node) => {
    const write = tree.parent(node)
    if (!t.isAssignmentExpression(write) || write.left !== node) return isMarked(node, 'bareRef')
    const value = bare(write.right)
    return isMember(value)
      ? /^(data|error|result|body)$/.test(keyOf(value) ?? 'data')
      : t.isIdentifier(value) || t.isAwaitExpression(value) || (isCall(value) && !methodCall(value))
  })

function asText(
  value: t.Expression,
  { tree, types }: Survey,
  project: Project,
): t.Expression | undefined {
  const type = types.of(value)
  const present = without(type, 'null', 'unknown')
  if (may(present, 'array', 'object', 'set', 'map')) {
    const json = expression`JSON.stringify(${may(present, 'set', 'map') ? expression`[...${value}]` : value}, null, 2)`
    if (may(present, 'string', 'number'))
      return expression`typeof ${clone(value)} === 'object' ? ${clone(value)} && ${json} : ${clone(value)}`
    return type.hasNull ? expression`${clone(value)} && ${json}` : json
  }
  if (
    variableOf(value)?.role &&
    may(type, 'unknown') &&
    present.kinds.length === 0 &&
    may(type, 'null') &&
    !variableOf(value)!.isProp &&
    mayHoldObject(variableOf(value)!, tree)
  )
    return expression`${clone(value)} && typeof ${clone(value)} === 'object' && !(${clone(value)} instanceof Error) ? JSON.stringify(${value}, null, 2) : String(${clone(value)} ?? '')`
  const subject = isCall(value) ? value.callee : value
  const name = variableOf(subject)?.name ?? keyOf(subject) ?? ''
  const isFlag =
    may(type, 'unknown') && present.kinds.length === 0
      ? isFlagName(name, project)
      : may(type, 'unknown') && FLAG_NAMES.test(name)
  if (!may(present, 'boolean', 'instance') && !isFlag) return undefined
  return may(type, 'null') || (may(type, 'unknown') && !may(type, 'boolean'))
    ? expression`String(${value} ?? '')`
    : expression`String(${value})`
}

export function settleValues(unit: Unit, survey: Survey): void {
  const { source } = unit
  const { tree, types } = survey
  for (const node of findAll(
    unit.body.at(-1)!,
    (next) => isMarked(next, 'condition') || isMarked(next, 'display'),
  ).reverse()) {
    if (t.isLogicalExpression(node)) {
      const test = asCondition(node.left, survey)
      if (test) node.left = test
      else tree.replace(node, t.conditionalExpression(node.left, node.right, t.nullLiteral()))
      if (!test)
        source.explain(
          node,
          'With `&&`, React would show a 0, so this is a ternary.',
          'conditionals',
          'v-if',
        )
    } else if (t.isJSXExpressionContainer(node) && t.isExpression(node.expression)) {
      const text = asText(node.expression, survey, source.project)
      if (text && may(types.of(node.expression), 'set', 'map'))
        source.manual(
          node,
          'Vue prints a Set or a Map in a form of its own: choose how to show it.',
          'jsx',
        )
      else if (text)
        source.explain(
          node,
          'React shows nothing for a boolean and throws for an object, so this is turned into text as Vue did.',
          'jsx',
        )
      else if (is(without(types.of(node.expression), 'null'), 'unknown') && !source.isTyped)
        source.explain(
          node,
          'The type of this is not known, and it is shown as it is: React shows nothing for a boolean, and throws for an object.',
          'jsx-surprises',
        )
      node.expression = text ?? node.expression
    }
  }
}
