import { createI18n } from 'vue-i18n'
import en from './en.json'

const numberFormats = {
  en: { price: { style: 'currency', currency: 'GBP' } },
  fr: { price: { style: 'currency', currency: 'EUR' } },
}

const i18n = createI18n({ legacy: false, locale: 'en', messages: { en }, numberFormats })

export async function speak(locale) {
  if (!i18n.global.availableLocales.includes(locale))
    i18n.global.setLocaleMessage(locale, (await import('./fr.js')).default)
  i18n.global.locale.value = locale
  document.title = i18n.global.t('shop')
}

export default i18n
