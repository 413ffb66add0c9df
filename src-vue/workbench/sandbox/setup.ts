import fontUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'
import type { FrameSetup } from '../../../shared/sandbox/host'
import previewCss from '../../../shared/sandbox/preview.css?inline'
import baseCss from '../../../shared/styles/base.css?inline'
import tokensCss from '../../../shared/styles/tokens.css?inline'
import { pageTheme } from '../../../shared/browser/theme'
import { fetchPack, once } from './downloads'

const packs = new Map<string, Promise<string>>()
let font: Promise<ArrayBuffer | undefined> | undefined

function loadPack(name: string): Promise<string> {
  return once(packs, name, async () => (await fetchPack(name)).text())
}

export function frameSetup(): FrameSetup {
  return { loadPack, css: tokensCss + baseCss + previewCss, theme: pageTheme() }
}

/** A frame may fetch nothing, so it gets the page's font as bytes; or does without. */
export function loadFont(): Promise<ArrayBuffer | undefined> {
  return (font ??= fetch(fontUrl).then(
    (response) => (response.ok ? response.arrayBuffer() : undefined),
    () => undefined,
  ))
}
