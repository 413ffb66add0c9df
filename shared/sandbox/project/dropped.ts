import type { IncomingFile } from './incoming-file'
import { isInToolFolder } from './tool-files'

/** What a file input holds, whether it asked for files or for a folder. */
export function chosenFiles(files: Iterable<File>): IncomingFile[] {
  const all = [...files].map((content) => ({
    path: content.webkitRelativePath || content.name,
    content,
  }))
  // `node_modules` alone would take seconds to hand to the worker.
  return all.filter(({ path }) => !isInToolFolder(path.split('/').slice(0, -1)))
}

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader()
  const children: FileSystemEntry[] = []
  // Each call gives at most a hundred.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    )
    if (batch.length === 0) return children
    children.push(...batch)
  }
}

/** The files that were dropped, and those in the folders that were. */
export async function droppedFiles(entries: FileSystemEntry[]): Promise<IncomingFile[]> {
  const found = entries.map(async (entry): Promise<IncomingFile[]> => {
    const path = entry.fullPath.slice(1)
    if (entry.isFile) {
      const content = await new Promise<File>((resolve, reject) =>
        (entry as FileSystemFileEntry).file(resolve, reject),
      )
      return [{ path, content }]
    }
    // `node_modules` alone would take seconds to list.
    return isInToolFolder(path.split('/'))
      ? []
      : droppedFiles(await childrenOf(entry as FileSystemDirectoryEntry))
  })
  return (await Promise.all(found)).flat()
}
