import i18next from 'i18next'
import { initReactI18next } from 'react-i18next'
import en from './en.json'

i18next
  .use(initReactI18next)
  .init({
    lng: 'en',
    fallbackLng: 'en',
    resources: { en: { translation: en } },
    interpolation: { escapeValue: false },
    nsSeparator: false,
    react: { bindI18nStore: 'added' },
  })
const i18n = i18next

export async function speak(locale) {
  if (!Object.keys(i18n.store.data).sort().includes(locale))
    i18n.addResourceBundle(
      locale,
      'translation',
      (await import('./fr.js')).default,
    )
  i18n.changeLanguage(locale)
  document.title = i18n.t('shop')
}

export default i18n
