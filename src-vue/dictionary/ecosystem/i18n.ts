export const messages = {
  en: {
    hello: 'Hello, {name}',
    cups: '{count} cup | {count} cups',
  },
}

// const { t } = useI18n()
// t('hello', { name: 'Ada' })
// t('cups', 2)
