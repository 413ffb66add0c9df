import { count, messageOf } from '../../../shared/helpers/text'
import { mergeDrafts, NO_DRAFT } from '../../../shared/sandbox/drafts'
import { readWork } from '../../../shared/sandbox/read-work-file'
import type { Notice } from '../../../shared/tasks'
import { draftsOfAnySize as drafts, loadLargeDrafts } from './large-drafts'
import { advance } from './progress'

export async function importWork(file: File): Promise<Notice> {
  try {
    const work = await readWork(file)
    await loadLargeDrafts()
    const [imported, reached] = [Object.entries(work.drafts), Object.entries(work.progress)]
    for (const [id, draft] of imported)
      drafts.set(id, mergeDrafts(drafts.values.get(id) ?? NO_DRAFT, draft))
    for (const [slug, value] of reached) advance(slug, value)
    const text = `Imported ${count(imported.length, 'draft')}, and progress in ${count(reached.length, 'lesson')}. Where you had other code, “Restore my code” brings it back.`
    return { tone: 'info', text }
  } catch (error) {
    return { tone: 'error', text: `Could not import “${file.name}”. ${messageOf(error)}` }
  }
}
