import type { Plugin } from 'vite'
import { THEME_KEY } from '../../shared/theme.ts'

// Inline and blocking, because a module script runs too late to stop a flash of the wrong theme.
const SET_THEME = `{
  let theme
  try { theme = localStorage.getItem('${THEME_KEY}') } catch {}
  if (theme !== 'light' && theme !== 'dark') {
    theme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'
  }
  document.documentElement.dataset.theme = theme
}`

const FONT = '/node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'

const HEAD = `
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="/shared/styles/logo.svg" />
    <link rel="preload" href="${FONT}" as="font" type="font/woff2" crossorigin />
    <style>[data-theme='dark'] { color-scheme: dark }</style>
    <script>${SET_THEME}</script>
  </head>`

/** Adds what all three pages need in their head. */
export function pageHead(): Plugin {
  return {
    name: 'tandem:page-head',
    transformIndexHtml: { order: 'pre', handler: (html) => html.replace(/\s*<\/head>/, HEAD) },
  }
}
