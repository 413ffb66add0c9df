import * as t from '@babel/types'
import { declaredType, referenceOf, type TypeScope } from '../../1-read/declared-types'
import {
  annotationOf,
  bare,
  globalName,
  isCall,
  isMember,
  keyOf,
  methodCall,
  typeArgumentsOf,
  valueOf,
  type Call,
} from '../../syntax/nodes'
import { ITERATORS } from '../../syntax/purity'
import { returnedBy } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import {
  BOOLEAN,
  elementOf,
  fieldOf,
  is,
  listOf,
  may,
  NEVER,
  NULL,
  NUMBER,
  only,
  STRING,
  union,
  UNKNOWN,
  without,
  type Type,
} from '../../syntax/type'
import { isMarked, variableOf, type Variable } from '../../syntax/variable'
import { globalResult, methodResult } from './builtins'

/** Works types out from annotations, starting values and every value that is assigned. */
export class Types {
  #known = new Map<Variable | t.Node, Type>()
  #tree: Tree
  #scope: TypeScope

  constructor(tree: Tree, scope: TypeScope) {
    this.#tree = tree
    this.#scope = scope
  }

  #once(key: Variable | t.Node, work: () => Type): Type {
    if (!this.#known.has(key)) {
      this.#known.set(key, NEVER)
      this.#known.set(key, work())
    }
    return this.#known.get(key)!
  }

  #declared = (node: t.Node | undefined): Type => declaredType(node, this.#scope)

  ofVariable(variable: Variable): Type {
    return this.#once(variable, () => {
      // What is only ever `null` in its owner is filled in by someone else.
      if (variable.type)
        return variable.foreign && is(variable.type, 'null')
          ? union(variable.type, UNKNOWN)
          : variable.type
      const id = this.#tree.declaration(variable)
      const declared = this.#declared(variable.annotation ?? annotationOf(id))
      if (!is(declared, 'unknown')) {
        const { init } = this.#tree.declarator(variable) ?? {}
        return globalName(init) === 'undefined' || id?.optional ? union(declared, NULL) : declared
      }
      if (variable.imported) return this.#imported(variable.imported)
      const start = id ? this.#bound(id) : UNKNOWN
      this.#known.set(variable, start)
      return union(start, ...this.#tree.uses(variable).map((use) => this.#stored(use)))
    })
  }

  #imported({ source, name }: { source: string; name: string }): Type {
    const { project, path } = this.#scope
    if (source.endsWith('.vue')) return only('function')
    if (/\.(svg|png|jpe?g|webp|gif)$/.test(source)) return STRING
    const target = project.resolve(source, path)
    const found = target ? project.findDeclared(target, name) : undefined
    if (t.isFunctionDeclaration(found?.node))
      return { kinds: ['function'], element: this.result(found.node) }
    if (!found || !t.isVariableDeclaration(found.node)) return UNKNOWN
    const { id, init } = found.node.declarations[0]!
    return annotationOf(id)
      ? declaredType(annotationOf(id), { project, path: found.path })
      : this.of(init)
  }

  /** The type that a pattern, or part of one, is given. */
  #bound(node: t.Node): Type {
    const parent = this.#tree.parent(node)
    const grand = this.#tree.parent(parent)
    if (annotationOf(node) && !t.isIdentifier(node)) return this.#declared(annotationOf(node))
    if (t.isVariableDeclarator(parent)) {
      const loop = this.#tree.parent(grand)
      if (t.isForOfStatement(loop) && loop.left === grand) return elementOf(this.of(loop.right))
      return t.isForInStatement(loop) && loop.left === grand ? STRING : this.of(parent.init)
    }
    if (t.isObjectProperty(parent)) return fieldOf(this.#bound(grand!), keyOf(parent) ?? '')
    if (t.isAssignmentPattern(parent))
      return union(without(this.#bound(parent), 'null'), this.of(parent.right))
    if (t.isCatchClause(parent)) return only('instance')
    if (!t.isFunction(parent)) return UNKNOWN
    const position = (parent.params as t.Node[]).indexOf(node)
    if (position < 0) return { kinds: ['function'], element: this.result(parent) }
    const method = methodCall(grand)
    if (method?.name === 'catch') return only('instance')
    if (method && ITERATORS.test(method.name) && !/^(reduce|replace|from)/.test(method.name))
      return position === 0 || /sort/i.test(method.name)
        ? elementOf(this.of(method.object))
        : NUMBER
    const calls = this.#tree.uses(this.#tree.nameOf(parent)).map((use) => {
      const call = this.#tree.parent(use)
      return isCall(call) && call.callee === use ? this.of(call.arguments[position]) : UNKNOWN
    })
    return calls.length > 0 ? union(...calls) : UNKNOWN
  }

  /** What the code around a use puts into it. */
  #stored(node: t.Node): Type {
    const parent = this.#tree.parent(node)
    if (t.isAssignmentExpression(parent, { operator: '=' }) && parent.left === node)
      return this.of(parent.right)
    if (t.isArrayPattern(parent)) return union(UNKNOWN, NULL)
    if (!isMember(parent) || parent.object !== node) return NEVER
    if (isMarked(node, 'bareRef') && keyOf(parent) === 'value') return this.#stored(parent)
    const method = methodCall(this.#tree.parent(parent))
    if (method && method.object === node && /^(push|unshift|add)$/.test(method.name))
      return { kinds: [], element: this.#items(method.args) }
    const stored = this.#stored(parent)
    if (stored === NEVER) return NEVER
    const key = keyOf(parent)
    return key === undefined
      ? { kinds: [], element: stored }
      : { kinds: [], fields: { [key]: stored } }
  }

  #items(nodes: (t.Node | null)[]): Type {
    return union(
      ...nodes.map((node) =>
        t.isSpreadElement(node) ? elementOf(this.of(node.argument)) : this.of(node),
      ),
    )
  }

  result(callee: t.Node | undefined): Type {
    const target = t.isFunction(callee) ? callee : this.#tree.functionOf(variableOf(callee))
    if (!target) return (callee && !isMember(callee) && this.of(callee).element) || UNKNOWN
    if (target.async) return UNKNOWN
    if (t.isTSTypeAnnotation(target.returnType))
      return this.#declared(target.returnType.typeAnnotation)
    return this.#once(target, () => union(...returnedBy(target).map((value) => this.of(value))))
  }

  #awaited(node: t.Node): Type {
    if (methodCall(node)?.name === 'text') return STRING
    const target = isCall(node) ? this.#tree.functionOf(variableOf(node.callee)) : undefined
    const [declared] =
      referenceOf((target?.returnType as t.TSTypeAnnotation | undefined)?.typeAnnotation)?.args ??
      []
    if (declared || !target?.async) return this.#declared(declared)
    return this.#once(target, () => union(...returnedBy(target).map((value) => this.of(value))))
  }

  #call(node: Call): Type {
    const [first, second] = node.arguments
    const name = globalName(node.callee) ?? ''
    if (name === 'Array.from')
      return listOf(second ? this.result(second) : elementOf(this.of(first)))
    if (name === 'Object.values') return listOf(elementOf(this.of(first)))
    const method = methodCall(node)
    if (method?.name === 'reduce' && second) return this.of(second)
    if (method?.name === 'fill') return listOf(this.of(first))
    const known = globalResult(name)
    if (known || !method) return known ?? this.result(bare(node.callee))
    return methodResult(method.name, this.of(method.object), () => this.result(first))
  }

  of(node: t.Node | null | undefined): Type {
    if (!node) return NULL
    switch (node.type) {
      case 'StringLiteral':
      case 'TemplateLiteral':
        return STRING
      case 'NumericLiteral':
      case 'UpdateExpression':
        return NUMBER
      case 'BooleanLiteral':
        return BOOLEAN
      case 'NullLiteral':
        return { ...NULL, hasNull: true }
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return { kinds: ['function'], element: this.result(node) }
      case 'Identifier': {
        const variable = variableOf(node)
        return variable ? this.ofVariable(variable) : node.name === 'undefined' ? NULL : UNKNOWN
      }
      case 'ArrayExpression':
        return listOf(this.#items(node.elements))
      case 'ObjectExpression':
        return union(
          { kinds: ['object'], fields: {} },
          ...node.properties.map((entry): Type =>
            t.isSpreadElement(entry)
              ? { ...this.of(entry.argument), kinds: [] }
              : { kinds: [], fields: { [keyOf(entry) ?? '']: this.of(valueOf(entry)) } },
          ),
        )
      case 'UnaryExpression':
        return node.operator === '!' ? BOOLEAN : node.operator === 'typeof' ? STRING : NUMBER
      case 'BinaryExpression': {
        if (/^([<>]=?|[!=]==?|in|instanceof)$/.test(node.operator)) return BOOLEAN
        if (node.operator !== '+') return NUMBER
        const sides = [this.of(node.left), this.of(node.right)]
        if (sides.some((side) => is(side, 'string'))) return STRING
        return sides.some((side) => may(side, 'string', 'unknown')) ? union(STRING, NUMBER) : NUMBER
      }
      case 'LogicalExpression': {
        const left = this.of(node.left)
        const kept =
          node.operator === '&&'
            ? {
                kinds: without(left, 'array', 'object', 'set', 'map', 'function', 'instance').kinds,
              }
            : without(left, 'null')
        return union(kept, this.of(node.right))
      }
      case 'ConditionalExpression':
        return union(this.of(node.consequent), this.of(node.alternate))
      case 'AwaitExpression':
        return this.#awaited(bare(node.argument))
      case 'AssignmentExpression':
        return this.of(node.right)
      case 'TSAsExpression': {
        const declared = this.#declared(node.typeAnnotation)
        return is(declared, 'unknown') ? this.of(node.expression) : declared
      }
      case 'TSNonNullExpression':
      case 'TSSatisfiesExpression':
        return this.of(node.expression)
      case 'NewExpression': {
        const name = globalName(node.callee)
        const [element] = typeArgumentsOf(node).slice(-1)
        const kind =
          name === 'Set' ? 'set' : name === 'Map' ? 'map' : name === 'Array' ? 'array' : 'instance'
        return { kinds: [kind], element: element && this.#declared(element) }
      }
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const [object, key] = [this.of(node.object), keyOf(node)]
        const isOfField = keyOf(bare(node.object)) === 'target' && is(object, 'unknown', 'instance')
        if (isOfField && (key === 'value' || key === 'checked'))
          return key === 'value' ? STRING : BOOLEAN
        const type =
          key === undefined || /^\d+$/.test(key) ? elementOf(object) : fieldOf(object, key)
        return node.type === 'OptionalMemberExpression' ? union(type, NULL) : type
      }
      case 'CallExpression':
        return this.#call(node)
      case 'OptionalCallExpression':
        return union(this.#call(node), NULL)
      default:
        return UNKNOWN
    }
  }
}
