// Before: i18n.global.t('saved'), and i18n.global.locale.value = 'fr', outside any component.
// After: i18n.t('saved'), and i18n.changeLanguage('fr').
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { expression, member } from '../../syntax/code'
import { bare, isCall, isMember, keyOf } from '../../syntax/nodes'
import { declaratorOf, unexported } from '../../syntax/statements'
import { Tree } from '../../syntax/tree'
import { use, variableOf, type Variable } from '../../syntax/variable'
import { clone, walk } from '../../syntax/walk'
import { CALLS, plainMember, type I18next } from './calls'
import { isInstance } from './setup'
import { isUseI18n } from './uses'

export function useInstanceOutside(source: Source): void {
  const { program } = source
  const composers = new Map<Variable | undefined, t.Expression>()
  const members = new Map<Variable | undefined, { name: string; instance: t.Expression }>()

  /** The instance whose composer this is. */
  function instanceBehind(node: t.Node | null | undefined): t.Expression | undefined {
    const value = bare(node)
    if (isUseI18n(value, source)) return use(source.imports.value('i18next', 'default', 'i18next'))
    if (!isMember(value) || keyOf(value) !== 'global') return composers.get(variableOf(value))
    const owner = bare(value.object)
    return isInstance(owner, source) || /i18n/i.test(variableOf(owner)?.name ?? '')
      ? owner
      : undefined
  }

  function memberAt(node: t.Node): { name: string; instance: t.Expression } | undefined {
    const value = bare(node)
    if (!isMember(value)) return members.get(variableOf(value))
    const instance = instanceBehind(value.object)
    if (instance) return { name: keyOf(value) ?? '', instance }
    const ref = keyOf(value) === 'value' ? memberAt(value.object) : undefined
    return ref?.name === 'locale' ? ref : undefined
  }

  function takeDeclaration(node: t.Statement): t.Statement[] {
    const { id, init } = declaratorOf(unexported(node) ?? undefined) ?? {}
    const instance = instanceBehind(init)
    if (!id || !instance) return [node]
    if (t.isExportDeclaration(node)) {
      source.manual(
        node,
        'This is i18next’s now: its `t` takes a count as `{ count }`, and the locale is `language`.',
        undefined,
        'vue-i18n',
      )
      declaratorOf(unexported(node)!)!.init = instance
      return [node]
    }
    if (variableOf(id)) composers.set(variableOf(id), instance)
    for (const item of t.isObjectPattern(id) ? id.properties : [])
      if (t.isObjectProperty(item))
        members.set(variableOf(item.value), { name: keyOf(item) ?? '', instance })
    return []
  }

  function replacementFor(node: t.Node): t.Expression | undefined {
    const found = memberAt(
      t.isAssignmentExpression(node) ? node.left : isCall(node) ? node.callee : node,
    )
    if (!found) return undefined
    const instance = () => clone(found.instance)
    const i18next: I18next = {
      source,
      instance,
      t: () => member(instance(), 't'),
      language: () => member(instance(), 'language'),
    }
    if (t.isAssignmentExpression(node))
      return found.name === 'locale'
        ? expression`${instance()}.changeLanguage(${node.right})`
        : undefined
    if (isCall(node))
      return Object.hasOwn(CALLS, found.name) ? CALLS[found.name]!(node, i18next) : undefined
    return found.name === 'locale'
      ? i18next.language()
      : found.name === 't'
        ? i18next.t()
        : plainMember(found.name, node, i18next)
  }

  const tree = new Tree(program)
  walk(program, (node) => {
    if (t.isProgram(node) || t.isBlockStatement(node))
      node.body = node.body.flatMap(takeDeclaration)
  })
  // Outermost first, as `locale.value = …` is one thing.
  function visit(node: t.Node): boolean {
    const replacement = t.isExpression(node) && !t.isImportDeclaration(node) && replacementFor(node)
    if (!replacement) return true
    source.isChanged = true
    const holder = tree.statementAround(node)
    if (holder)
      holder.leadingComments = holder.leadingComments?.filter(
        ({ value }) => !value.includes('@ts-expect-error'),
      )
    source.explain(
      node,
      'Outside a component this uses i18next itself, so what it gives does not change with the language.',
      'provide-inject',
      'vue-i18n',
    )
    tree.replace(node, replacement)
    walk(replacement, visit)
    return false
  }
  walk(program, visit)
}
