export const resources = {
  en: {
    translation: {
      hello: 'Hello, {{name}}',
      cups_one: '{{count}} cup',
      cups_other: '{{count}} cups',
    },
  },
}

// const { t } = useTranslation()
// t('hello', { name: 'Ada' })
// t('cups', { count: 2 })
