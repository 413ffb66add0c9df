import type { Library } from '../../3-transform/library'
import { expression, member } from '../../syntax/code'
import { asChildren, attributeOf, element, tagFor } from '../../syntax/jsx'
import { variablesIn } from '../../syntax/nodes'
import { use } from '../../syntax/variable'
import { catalogueOf } from './catalogue'
import { declareFormats } from './formats'
import { useInstanceOutside } from './outside'
import { isInstance, replaceTypes, translateSetup } from './setup'
import { convertFile, convertObjects } from './sheets'
import { spellOutDirective, translateTranslation, wrapperOf } from './trans'
import { composerIn, composerMember, isUseI18n, openComposers } from './uses'

const ON_INSTANCE = /^\$(t[cem]?|rt|n|d)$/

/** vue-i18n, as react-i18next. */
export const i18n: Library = {
  dependencies: { i18next: '^26.0.0', 'react-i18next': '^17.0.0' },
  prepare(source) {
    const catalogue = catalogueOf(source.project)
    if (!catalogue) return
    convertObjects(source, catalogue)
    replaceTypes(source)
    if (catalogue.path === source.path) translateSetup(source, catalogue)
  },
  isCalledAnywhere: isUseI18n,
  open: openComposers,
  instanceMember(name, unit) {
    if (!catalogueOf(unit.source.project)) return undefined
    if (name === '$i18n') return { name, ...composerIn(unit) }
    return ON_INSTANCE.test(name) ? composerMember(name.slice(1), unit, unit.node) : undefined
  },
  mixinMember(name, source) {
    if (!catalogueOf(source.project)) return undefined
    const composer = expression`${source.imports.value('vue-i18n', 'useI18n')}()`
    return name === '$i18n'
      ? composer
      : ON_INSTANCE.test(name)
        ? member(composer, name.slice(1))
        : undefined
  },
  element: (node, context, edges) =>
    translateTranslation(node, context, edges) ?? spellOutDirective(node, context, edges),
  rootOf: wrapperOf,
  outside(source) {
    if (catalogueOf(source.project) && /i18n/i.test(source.project.files[source.path]!))
      useInstanceOutside(source)
  },
  isPlugin: isInstance,
  wrapApp(markup, source) {
    // The provider also keeps the import that sets i18next up.
    const instance = variablesIn(source.program).find(
      (variable) =>
        variable.imported &&
        source.project.isLocal(variable.imported.source) &&
        isInstance(use(variable), source),
    )
    if (!instance) return markup
    return element(
      tagFor(source.imports.value('react-i18next', 'I18nextProvider')),
      [attributeOf('i18n', use(instance))],
      asChildren(markup),
    )
  },
  data: convertFile,
  files: (project) => [declareFormats(project)],
}
