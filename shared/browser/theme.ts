import { createEmitter, listen, stopAll, type Stop } from '../helpers/emitter.ts'

export type Theme = 'light' | 'dark'

export const THEME_KEY = 'tandem:v1:theme'
const PREFERS_DARK = '(prefers-color-scheme: dark)'
const changes = createEmitter<[Theme]>()

function preferredTheme(): Theme {
  try {
    const chosen = localStorage.getItem(THEME_KEY)
    if (chosen === 'light' || chosen === 'dark') return chosen
  } catch {
    // Blocked storage only means that no choice was kept.
  }
  return matchMedia(PREFERS_DARK).matches ? 'dark' : 'light'
}

function show(theme: Theme): void {
  document.documentElement.dataset.theme = theme
  changes.emit(theme)
}

/** The theme on show. A script in each page's head sets it before the first paint. */
export function pageTheme(): Theme {
  return document.documentElement.dataset.theme === 'dark' ? 'dark' : 'light'
}

export function otherTheme(theme: Theme): Theme {
  return theme === 'dark' ? 'light' : 'dark'
}

export function chooseTheme(theme: Theme): void {
  try {
    localStorage.setItem(THEME_KEY, theme)
  } catch {
    // The choice then lasts until the page closes.
  }
  show(theme)
}

/** Reports a choice made on this page, one made in another tab, or a new system setting. */
export function onThemeChange(listener: (theme: Theme) => void): Stop {
  return stopAll(
    changes.on(listener),
    listen(matchMedia(PREFERS_DARK), 'change', () => show(preferredTheme())),
    listen<StorageEvent>(window, 'storage', ({ key }) => {
      if (key === THEME_KEY) show(preferredTheme())
    }),
  )
}
