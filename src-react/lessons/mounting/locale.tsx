// Stands in for a library that you would install.
import { createContext, useContext, type ReactNode } from 'react'

const LocaleContext = createContext('en-GB')

interface Props {
  locale: string
  children: ReactNode
}

export function LocaleProvider({ locale, children }: Props) {
  return <LocaleContext value={locale}>{children}</LocaleContext>
}

export function useLocale() {
  return useContext(LocaleContext)
}
