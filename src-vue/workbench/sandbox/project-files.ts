import type { Ref } from 'vue'
import { download as offer } from '../../../shared/browser/download'
import { count, messageOf, shorten } from '../../../shared/helpers/text'
import { chosenFiles, droppedFiles } from '../../../shared/sandbox/project/dropped'
import type { IncomingFile } from '../../../shared/sandbox/project/incoming-file'
import { callFileTools } from './compiler'
import type { FilesNotice, Sandbox } from './sandbox'

export interface ProjectFiles {
  /** How the last import or download went. Set it to undefined to dismiss it. */
  notice: Ref<FilesNotice | undefined>
  /** Opens the browser's picker. */
  choose(what: 'files' | 'folder'): void
  /** Call it while the `drop` event is being handled: the browser empties the transfer after that. */
  importDrop(transfer: DataTransfer): Promise<void>
  download(): Promise<void>
}

/** Brings code in and takes it out. Every use for one sandbox shares one notice. */
export function useProjectFiles(sandbox: Sandbox): ProjectFiles {
  const { framework, draft, filesNotice: notice } = sandbox

  async function bringIn(chosen: IncomingFile[] | Promise<IncomingFile[]>): Promise<void> {
    notice.value = { text: 'Reading the files…' }
    try {
      const incoming = await chosen
      const { files, added, skipped, unused } = await callFileTools(
        'bringIn',
        framework,
        { ...draft.files },
        incoming,
      )
      draft.replace(files)
      const list = (why: string, paths: string[]): string =>
        paths.length > 0 ? `${why}: ${shorten(paths.join(', '), 5000)}. ` : ''
      const left = skipped.length + unused.length
      notice.value = {
        text: `Brought in ${count(added.length, 'file')}.${left > 0 ? ` Left out ${count(left, 'other')}.` : ''}`,
        details: list('These cannot be used here', skipped) + list('The app does not use', unused),
        added,
      }
    } catch (error) {
      notice.value = { text: `Nothing was changed. ${messageOf(error)}`, isError: true }
    }
  }

  return {
    notice,
    choose(what) {
      const input = Object.assign(document.createElement('input'), {
        type: 'file',
        multiple: true,
        webkitdirectory: what === 'folder',
        onchange: () => bringIn(chosenFiles(input.files!)),
      })
      input.click()
    },
    importDrop(transfer) {
      const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? [])
      return bringIn(entries.length > 0 ? droppedFiles(entries) : chosenFiles(transfer.files))
    },
    async download() {
      try {
        const zip = await callFileTools(
          'zipProject',
          framework,
          { ...draft.files },
          sandbox.usesCompiler.value,
        )
        offer(`${framework}-app.zip`, zip)
      } catch (error) {
        notice.value = { text: messageOf(error), isError: true }
      }
    },
  }
}
