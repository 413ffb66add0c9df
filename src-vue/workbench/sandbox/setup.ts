import fontUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'
import urls from 'virtual:frame-packs'
import type { FrameSetup } from '../../../shared/sandbox/host'
import previewCss from '../../../shared/sandbox/preview.css?inline'
import baseCss from '../../../shared/styles/base.css?inline'
import tokensCss from '../../../shared/styles/tokens.css?inline'
import { pageTheme } from '../../../shared/browser/theme'

const packs = new Map<string, Promise<string>>()
let font: Promise<ArrayBuffer | undefined> | undefined

async function fetchPack(name: string): Promise<string> {
  try {
    const response = await fetch(urls[name]!)
    if (!response.ok) throw new Error(`status ${response.status}`)
    return await response.text()
  } catch (error) {
    packs.delete(name)
    throw error
  }
}

function loadPack(name: string): Promise<string> {
  if (!packs.has(name)) packs.set(name, fetchPack(name))
  return packs.get(name)!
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
