import type { Plugin } from 'vite'
import { THEME_KEY } from '../../shared/browser/theme.ts'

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

// Inline, because with a cached stylesheet Chrome warns that the preload went unused. `optional`
// never swaps the font in late, so text does not jump.
const FONT_FACE = `@font-face {
  font-family: 'Tandem Inter';
  font-weight: 100 900;
  font-display: optional;
  src: url('${FONT}') format('woff2');
}`

const HEAD = `
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="/shared/styles/logo.svg" />
    <link rel="preload" href="${FONT}" as="font" type="font/woff2" crossorigin />
    <style>${FONT_FACE} [data-theme='dark'] { color-scheme: dark }</style>
    <script>${SET_THEME}</script>
  </head>`

/** Adds what all three pages need in their head. */
export function pageHead(): Plugin {
  return {
    name: 'tandem:page-head',
    transformIndexHtml: { order: 'pre', handler: (html) => html.replace(/\s*<\/head>/, HEAD) },
  }
}
