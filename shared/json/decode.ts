const SAVE_AS_UTF8 = 'Save the file as UTF-8 and try again.'

/** JSON starts with an ASCII character, so UTF-16 shows itself even without a byte-order mark. */
function detectEncoding([a, b, c, d]: Uint8Array): string {
  const isUtf32 = (a === 0 && b === 0) || (c === 0 && d === 0)
  if (isUtf32) throw new Error(`It is in UTF-32, or is not text. ${SAVE_AS_UTF8}`)
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be'
  return 'utf-8'
}

/** The line of the first bad byte, found by halving: a longer prefix can only fail sooner. */
function firstBadLine(bytes: Uint8Array, encoding: string): number {
  let readable = ''
  let [good, bad] = [0, bytes.length + 1]
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1
    try {
      const decoder = new TextDecoder(encoding, { fatal: true })
      readable = decoder.decode(bytes.subarray(0, middle), { stream: true })
      good = middle
    } catch {
      bad = middle
    }
  }
  return readable.split(/\r\n?|\n/).length
}

/** Decodes UTF-8 or UTF-16. Other bytes are refused: a code page can only be guessed. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    const line = firstBadLine(bytes, encoding)
    const guess = encoding === 'utf-8' ? ', perhaps from an older code page' : ''
    throw new Error(
      `Line ${line} has bytes that are not valid ${encoding.toUpperCase()}${guess}. ${SAVE_AS_UTF8}`,
      { cause },
    )
  }
}
