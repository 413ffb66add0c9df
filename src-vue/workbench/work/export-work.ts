import { download } from '../../../shared/browser/download'
import { serializeWork } from '../../../shared/sandbox/work-file'
import { drafts } from './drafts'
import { progress } from './progress'

export function exportWork(): void {
  const work = { drafts: Object.fromEntries(drafts.values), progress: Object.fromEntries(progress) }
  download('tandem-work.json', serializeWork(work))
}
