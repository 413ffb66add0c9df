import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import type { Step } from '../../2-analyse/places/place'
import { expression, keyNode, member, substitute } from '../../syntax/code'
import {
  bare,
  globalName,
  isCall,
  isSame,
  keyOf,
  methodCall,
  type Member,
} from '../../syntax/nodes'
import { elementOf, fieldOf, seems, type Type } from '../../syntax/type'
import { invent, isMarked, use, variableOf } from '../../syntax/variable'
import { clone, rewrite } from '../../syntax/walk'

/** One change to one object, in two spellings. */
export interface Edit {
  /** A changed copy, if that is short to write. */
  copy(current: t.Expression, type: Type): t.Expression | undefined
  /** The change in place, for Immer. */
  mutate(draft: t.Expression): t.Expression
}

export interface Descent extends Step {
  /** Picks the item to change. Without it, every item is. */
  match?: (item: t.Expression) => t.Expression
}

function arrayCopy(list: t.Expression, name: string, args: t.Node[]): t.Expression | undefined {
  const [start, count] = args
  switch (name) {
    case 'push':
      return expression`[...${list}, ${args}]`
    case 'unshift':
      return expression`[${args}, ...${list}]`
    case 'pop':
      return expression`${list}.slice(0, -1)`
    case 'shift':
      return expression`${list}.slice(1)`
    case 'sort':
      return expression`${list}.toSorted(${args})`
    case 'reverse':
      return expression`${list}.toReversed()`
    case 'splice':
      if (t.isNumericLiteral(start, { value: 0 }) && !count) return expression`[]`
      return expression`${list}.toSpliced(${args})`
    default:
      return t.callExpression(member(expression`[...${list}]`, name), args as t.Expression[])
  }
}

function collectionCopy(
  current: t.Expression,
  name: string,
  args: t.Node[],
  isSet: boolean,
): t.Expression {
  const kind = t.identifier(isSet ? 'Set' : 'Map')
  if (name === 'clear') return expression`new ${kind}()`
  if (name !== 'delete')
    return t.callExpression(
      member(expression`new ${kind}(${current})`, name),
      args as t.Expression[],
    )
  const key = invent(isSet ? 'item' : 'key')
  const parameter = isSet ? use(key) : t.arrayPattern([use(key)])
  return expression`new ${kind}([...${current}].filter((${parameter}) => ${key} !== ${args[0]!}))`
}

const entryFor = (target: Member, value: t.Expression): t.ObjectProperty =>
  target.computed
    ? t.objectProperty(target.property as t.Expression, value, true)
    : t.objectProperty(keyNode(keyOf(target)!), value)

/** `isWithin` says that an index is surely inside its array, so that `map` reaches it. */
export function editOf(node: t.Expression, isWithin: (index: t.Node) => boolean): Edit {
  const method = methodCall(node)
  if (isCall(node) && method) {
    const { name, args } = method
    if (globalName(node.callee) === 'Object.assign') {
      const sources = args.slice(1) as t.Expression[]
      const entries = sources.flatMap((source) =>
        t.isObjectExpression(source) ? source.properties : t.spreadElement(source),
      )
      return {
        copy: (current) =>
          isMarked(node, 'replaces')
            ? clone(sources[0]!)
            : t.objectExpression([t.spreadElement(current), ...entries.map(clone)]),
        mutate: (draft) => expression`Object.assign(${draft}, ${sources.map(clone)})`,
      }
    }
    return {
      copy: (current, type) =>
        seems(type, 'set', 'map')
          ? collectionCopy(current, name, args.map(clone), seems(type, 'set'))
          : arrayCopy(current, name, args.map(clone)),
      mutate: (draft) => t.callExpression(member(draft, name), args.map(clone)),
    }
  }

  const target = bare(
    t.isAssignmentExpression(node) ? node.left : (node as t.UnaryExpression).argument,
  ) as Member
  const on = (object: t.Expression) =>
    t.memberExpression(object, clone(target.property), target.computed)
  if (!t.isAssignmentExpression(node))
    return { copy: () => undefined, mutate: (draft) => expression`delete ${on(draft)}` }
  return {
    mutate(draft) {
      const { right } = node
      const buildsOnIt =
        t.isBinaryExpression(right) && /^[-+*/]$/.test(right.operator) && isSame(right.left, target)
      return buildsOnIt
        ? t.assignmentExpression(`${right.operator}=`, on(draft), clone(right.right))
        : expression`${on(draft)} = ${clone(right)}`
    },
    copy(current, type) {
      const value = clone(node.right)
      if (keyOf(target) === 'length' && !seems(type, 'object'))
        return t.isNumericLiteral(value, { value: 0 })
          ? expression`[]`
          : expression`${current}.slice(0, ${value})`
      if (!target.computed || seems(type, 'object'))
        return t.objectExpression([t.spreadElement(current), entryFor(clone(target), value)])
      return seems(type, 'array') && isWithin(target.property)
        ? expression`${current}.with(${clone(target.property)}, ${value})`
        : undefined
    },
  }
}

const follow = (object: t.Expression, { key, index }: Step): t.Expression =>
  index ? t.memberExpression(object, clone(index), true) : member(object, key!)

/** `current`, with the edit made at the end of the descent, and nothing changed in place. */
export function copyWith(
  current: t.Expression,
  descent: Descent[],
  type: Type,
  edit: Edit,
  source: Source,
): t.Expression {
  const [first, ...rest] = descent
  function withImmer(): t.Expression {
    const draft = invent('draft')
    const change = edit.mutate(descent.reduce(follow, use(draft)))
    return expression`${source.imports.value('immer', 'produce')}(${current}, (${draft}) => { ${change} })`
  }
  if (!first) return edit.copy(current, type) ?? withImmer()

  const inner = first.key === undefined ? elementOf(type) : fieldOf(type, first.key)
  const isPlainPath = descent.every(({ isItem }) => !isItem)
  const isCollection = seems(
    descent.reduce(
      (outer, { key }) => (key === undefined ? elementOf(outer) : fieldOf(outer, key)),
      type,
    ),
    'set',
    'map',
  )
  const isUnknownContainer = first.index && !seems(type, 'array') && !seems(type, 'object')
  if (isPlainPath && !isCollection && (descent.length > 1 || isUnknownContainer)) return withImmer()

  if (!first.isItem && !(first.index && seems(type, 'array'))) {
    const value = copyWith(follow(clone(current), first), rest, inner, edit, source)
    const entry = first.index
      ? t.objectProperty(clone(first.index), value, true)
      : t.objectProperty(keyNode(first.key!), value)
    return t.objectExpression([t.spreadElement(current), entry])
  }

  const item = invent('item')
  let changed = copyWith(use(item), rest, inner, edit, source)
  if (first.index) {
    const position = invent('i')
    const path = follow(current, first)
    changed = rewrite(changed, (node) =>
      variableOf(node) || !isSame(node, path) ? undefined : use(item),
    )
    return expression`${current}.map((${item}, ${position}) => ${position} === ${clone(first.index)} ? ${changed} : ${item})`
  }
  const key = invent('key')
  const mapped = (value: t.Expression) =>
    seems(type, 'object')
      ? expression`Object.fromEntries(Object.entries(${current}).map(([${key}, ${item}]) => [${key}, ${value}]))`
      : expression`${current}.map((${item}) => ${value})`
  if (!first.match) return mapped(changed)
  const test = first.match(use(item))
  // Inside the match, the item is the alias, and is the fresher of the two.
  if (first.alias && !t.isIdentifier(changed)) changed = substitute(changed, first.alias, item)
  return mapped(expression`${test} ? ${changed} : ${item}`)
}
