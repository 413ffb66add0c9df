import type { Library } from '../../3-transform/library'
import { asChildren, attributeOf, element, tagFor } from '../../syntax/jsx'
import { variablesIn } from '../../syntax/nodes'
import { use } from '../../syntax/variable'
import { catalogueOf } from './catalogue'
import { convertMessages } from './messages'
import { dropGlobal, isInstance, translateSetup } from './setup'
import { asTranslate, i18nReader, localeIn } from './uses'

/** vue-i18n, as react-i18next. */
export const i18n: Library = {
  dependencies: { i18next: '^25.0.0', 'react-i18next': '^16.0.0' },
  prepare(source) {
    const catalogue = catalogueOf(source.project)
    if (!catalogue) return
    dropGlobal(source)
    if (catalogue.path === source.path) translateSetup(source, catalogue)
  },
  reader: i18nReader,
  instanceMember(name, unit) {
    if (!catalogueOf(unit.source.project)) return undefined
    if (name === '$t') return asTranslate({ name }, unit, unit.node)
    if (name !== '$i18n') return undefined
    return {
      name,
      member: (key, place) => (key === 'locale' ? use(localeIn(unit, place)) : undefined),
    }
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
  data(path, project) {
    const locale = catalogueOf(project)?.locales.find(({ file }) => file === path)
    return locale && `${JSON.stringify(convertMessages(locale.messages, locale.name), null, 2)}\n`
  },
}
