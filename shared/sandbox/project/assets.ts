import { BINARY_TYPES, extensionOf, isBinary } from '../file-names.ts'

export const isAsset = (path: string): boolean => isBinary(path) || extensionOf(path) === '.svg'

/** The address at which a frame can load a file, having no server to ask. */
export function urlOf(path: string, content: string): string {
  if (isBinary(path)) return content
  const type = extensionOf(path) === '.svg' ? 'image/svg+xml' : 'text/plain'
  // Brackets and quotes would end a `url()` that has no quotes of its own.
  const text = encodeURIComponent(content.replace(/\p{Cs}/gu, '\ufffd')).replace(
    /[()']/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  )
  return `data:${type},${text}`
}

export function toDataUrl(path: string, bytes: Uint8Array): string {
  let binary = ''
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192))
  return `data:${BINARY_TYPES[extensionOf(path)]};base64,${btoa(binary)}`
}

/** Undefined for text that is not a data URL, as after an edit by hand. */
export function fromDataUrl(content: string): Uint8Array | undefined {
  try {
    const [, base64] = /^data:[^,]*;base64,(.*)$/s.exec(content)!
    return Uint8Array.from(atob(base64!), (character) => character.charCodeAt(0))
  } catch {
    return undefined
  }
}
