// A real project would fill localStorage, and then nothing else could be saved. So a large draft
// goes to IndexedDB. localStorage keeps a mark of it, which also tells other tabs of a change.
import { createStore, getMany, setMany } from 'idb-keyval'
import * as v from 'valibot'
import { watch } from 'vue'
import { draftSchema, mergeDrafts, type Draft } from '../../../shared/sandbox/drafts'
import { storageProblem } from '../../../shared/storage/problem'
import { oneAtATime } from '../sandbox/one-at-a-time'
import { drafts, type DraftStore } from './drafts'
import { savingProblem, storedMap } from './stored-map'

const MAX_SMALL_LENGTH = 500_000
/** Only the playground waits for these drafts before it opens. */
const MAY_BE_LARGE = /^(playground|shared)\//

const database = createStore('tandem:v1:large-drafts', 'drafts')
const marks = storedMap('tandem:v1:large-draft:', v.number())
/** What the database holds, as far as this tab knows. */
const known = new Map<string, { mark: number; draft: Draft }>()
const unsaved = new Set<string>()
let ownProblem: string | undefined

const keysOf = (id: string): [string, string] => [`${id}:files`, `${id}:earlier`]

function lengthOf({ files, earlier }: Draft): number {
  const texts = [files ?? {}, ...earlier].flatMap((version) => Object.values(version))
  return texts.reduce((sum, text) => sum + text.length, 0)
}

async function write(id: string): Promise<void> {
  const draft = drafts.values.get(id)!
  const [filesKey, earlierKey] = keysOf(id)
  // An edit leaves the earlier versions as they were, and they may be most of the weight.
  const isSameEarlier = known.get(id)?.draft.earlier === draft.earlier
  const entries: [string, unknown][] = [[filesKey, draft.files]]
  await setMany(isSameEarlier ? entries : [...entries, [earlierKey, draft.earlier]], database)
  const mark = Date.now()
  known.set(id, { mark, draft })
  marks.set(id, mark)
  drafts.unstore(id)
}

const save = oneAtATime(async () => {
  try {
    for (const id of [...unsaved]) {
      await write(id)
      if (known.get(id)!.draft === drafts.values.get(id)) unsaved.delete(id)
    }
    if (savingProblem.value === ownProblem) savingProblem.value = null
  } catch (error) {
    savingProblem.value = ownProblem = storageProblem(error)
  }
})

async function read(id: string, mark: number): Promise<void> {
  const [files, earlier] = await getMany(keysOf(id), database)
  const { success, output: draft } = v.safeParse(draftSchema, { files, earlier })
  if (!success)
    return void (savingProblem.value = ownProblem = 'a large project that was saved here is gone')
  if (unsaved.has(id)) return
  // An earlier release knows nothing of the database, and may have saved other code since.
  const newer = drafts.isStored(id) ? drafts.values.get(id) : undefined
  known.set(id, { mark, draft })
  drafts.hold(id, newer ? mergeDrafts(draft, newer) : draft)
}

/** Resolves once `drafts` holds the large ones too, or the page has said why not. */
export const loadLargeDrafts = oneAtATime(async () => {
  const changed = [...marks.values].filter(([id, mark]) => known.get(id)?.mark !== mark)
  await Promise.all(changed.map(([id, mark]) => read(id, mark))).catch((error) => {
    savingProblem.value = ownProblem = storageProblem(error)
  })
})

watch(marks.values, loadLargeDrafts)
addEventListener('beforeunload', (event) => unsaved.size > 0 && event.preventDefault())

/** `drafts`, with room for whole projects. One that has been large stays in the database. */
export const draftsOfAnySize: DraftStore = {
  values: drafts.values,
  set(id, draft) {
    const isLarge = marks.values.has(id) || unsaved.has(id) || lengthOf(draft) > MAX_SMALL_LENGTH
    if (!isLarge || !MAY_BE_LARGE.test(id)) return drafts.set(id, draft)
    drafts.hold(id, draft)
    unsaved.add(id)
    void save()
  },
}
