const numberFormats = {
  en: { price: { style: 'currency', currency: 'GBP' } },
  fr: { price: { style: 'currency', currency: 'EUR' } },
}

export function formatNumber(value, format, language) {
  const locale =
    [language, language.split('-')[0]].find(
      (name) => numberFormats[name]?.[format],
    ) ?? 'en'
  return new Intl.NumberFormat(locale, numberFormats[locale]?.[format]).format(
    value,
  )
}
