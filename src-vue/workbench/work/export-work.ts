import { download } from '../../../shared/browser/download'
import { serializeWork } from '../../../shared/sandbox/work-file'
import { drafts } from './drafts'
import { progress } from './progress'

/** Gives the text of the file. */
export function exportWork(): string {
  const work = { drafts: Object.fromEntries(drafts.values), progress: Object.fromEntries(progress) }
  const text = serializeWork(work)
  download('tandem-work.json', text)
  return text
}
