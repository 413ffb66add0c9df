// The report's one page. It has no script, and all that comes from an app goes in as text.
import type { Found, Result } from '../result.ts'
import { SIDES, type Side } from '../settings.ts'
import { STYLES } from './styles.ts'
import { coverageOf, effortOf, headlineOf, KIND_NAMES, titleOf } from './words.ts'

class Markup {
  constructor(readonly source: string) {}
}

type Part = Markup | string | number | false | undefined | Part[]

function render(part: Part): string {
  if (part instanceof Markup) return part.source
  if (Array.isArray(part)) return part.map(render).join('')
  return String(part || '').replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
}

/** Escapes each value, unless it was made by this function too. */
const markup = (strings: TemplateStringsArray, ...parts: Part[]): Markup =>
  new Markup(strings.map((text, index) => text + render(parts[index])).join(''))

export const pictureName = (number: number, side: Side): string =>
  `difference-${number}-${side}.png`

const NAMES: Record<Side, string> = { original: 'The original', port: 'The port' }

function section(found: Found, number: number, hasPictures: boolean): Markup {
  const picture = (side: Side): Markup => markup`
    <a href="${pictureName(number, side)}"><img src="${pictureName(number, side)}" width="1280" height="720" alt="${NAMES[side]}, after these steps"></a>`
  return markup`
<section id="difference-${number}">
  <h2><span class="number">${number}</span> ${titleOf(found)}</h2>
  ${found.steps.length > 0 && markup`<ol>${found.steps.map((step) => markup`<li>${step}</li>`)}</ol>`}
  ${[found, ...found.also].map(
    (detail) => markup`
  <div class="sides">
    ${found.also.length > 0 && markup`<h3>${KIND_NAMES[detail.kind]}</h3>`}
    ${SIDES.map((side) => markup`<p class="${side}"><b>${NAMES[side]}</b> ${detail[side]}</p>`)}
  </div>`,
  )}
  ${hasPictures && markup`<div class="sides">${SIDES.map(picture)}</div>`}
</section>`
}

/** `pictured` says which of the differences have screenshots. */
export function reportPage(result: Result, pictured: boolean[], testFile: string): string {
  const { differences, verdict, error } = result
  const rows = coverageOf(result).map(([label, text]) => markup`<dt>${label}</dt><dd>${text}</dd>`)
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src 'self' file:; style-src 'unsafe-inline'">
<title>${headlineOf(result)} · Tandem</title>
<style>${new Markup(STYLES)}</style>
<main>
<header>
  <p class="muted">Tandem took the same steps in two apps, and compared them after each.</p>
  <h1 data-verdict="${verdict}">${headlineOf(result)}</h1>
  <div class="sides">${SIDES.map((side) => markup`<p class="${side}"><b>${NAMES[side]}</b> <code>${result[side]}</code></p>`)}</div>
  ${error && markup`<p class="error">${error}</p>`}
</header>
${differences.map((found, index) => section(found, index + 1, pictured[index]!))}
<section>
  <h2>What was tried</h2>
  <p>${effortOf(result)}</p>
  <dl>${rows}</dl>
</section>
<p class="muted">${
    differences.length > 0
      ? markup`Each difference has a test, which fails until the port is mended. Run <code>npx playwright test</code> in this folder, or read <code>${testFile}</code>.`
      : 'That is all that was tried. Finding no difference is no proof that there is none.'
  }</p>
</main>
</html>
`.source
}
