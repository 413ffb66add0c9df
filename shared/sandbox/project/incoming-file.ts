// The one place where a user's file is unpacked and decoded.
import { unzipSync, type UnzipFileFilter } from 'fflate'
import { messageOf } from '../../helpers/text.ts'
import { decodeText } from '../../json/decode.ts'
import { isBinary, isFilePath, withLowerExtension } from '../file-names.ts'
import { largest, MAX_ASSET_BYTES } from '../limits.ts'
import { toDataUrl } from './assets.ts'
import { isInToolFolder } from './tool-files.ts'

export interface IncomingFile {
  /** From the folder that was chosen, whose own name comes first. */
  path: string
  content: Pick<Blob, 'size' | 'arrayBuffer'>
}

const MAX_ZIP_BYTES = 50_000_000

/** A zip's files, each of which is unpacked only if it is read. */
export async function unzip({ path, content }: IncomingFile): Promise<IncomingFile[]> {
  if (content.size > MAX_ZIP_BYTES) throw new Error(`${path} is larger than the limit of 50 MB.`)
  const bytes = new Uint8Array(await content.arrayBuffer())
  function open(filter: UnzipFileFilter): Record<string, Uint8Array> {
    try {
      return unzipSync(bytes, { filter })
    } catch (cause) {
      throw new Error(`${path} is not a zip file, or is damaged.`, { cause })
    }
  }

  const listed = new Map<string, number>()
  open(({ name, originalSize }) => !listed.set(name, originalSize))
  const files = Array.from(listed, ([name, size]) => ({
    path: name.replaceAll('\\', '/'),
    content: {
      size,
      arrayBuffer: async () => open((entry) => entry.name === name)[name]!.slice().buffer,
    },
  }))
  // The zip stands for the folder that was chosen.
  return files.filter(
    (file) =>
      !file.path.endsWith('/') && !isInToolFolder(`zip/${file.path}`.split('/').slice(0, -1)),
  )
}

/** The file's path and its content, as a project holds them. */
export async function decode({ path, content }: IncomingFile): Promise<[string, string]> {
  if (!isFilePath(path))
    throw new Error(`“${path}” cannot be a file’s name here. Rename it, and try again.`)
  if (content.size > MAX_ASSET_BYTES)
    throw new Error(`A file is over every limit. ${largest([{ path, bytes: content.size }])}`)
  try {
    const bytes = new Uint8Array(await content.arrayBuffer())
    return [
      withLowerExtension(path),
      isBinary(path) ? toDataUrl(path, bytes) : decodeText(bytes).replace(/\r\n?/g, '\n'),
    ]
  } catch (cause) {
    throw new Error(`${path} could not be read. ${messageOf(cause)}`, { cause })
  }
}
