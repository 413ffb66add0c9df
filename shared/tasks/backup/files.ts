import { download } from '../../browser/download'
import { messageOf } from '../../helpers/text'
import { importFailed, tasksImported, type TaskAction } from '../actions'
import { addImported } from '../list'
import type { TaskList } from '../task'
import { serializeBackup } from './format'
import { readFile } from './read'

export function downloadBackup(tasks: TaskList): void {
  download('tandem-tasks.json', serializeBackup(tasks))
}

export function downloadOriginal(text: string): void {
  download('tandem-tasks-original.txt', text)
}

/** Reads backups into the action that adds their tasks, or the one that says what is wrong. */
export async function readBackups(files: readonly File[]): Promise<TaskAction> {
  let tasks: TaskList = []
  let note: string | undefined
  for (const file of files) {
    try {
      const received = await readFile(file)
      tasks = addImported(tasks, received.tasks)
      note ??= received.note
    } catch (error) {
      return importFailed(`Could not import “${file.name}”. ${messageOf(error)}`)
    }
  }
  return tasksImported(tasks, note)
}

type Drag = Pick<DragEvent, 'dataTransfer' | 'preventDefault'>

/** For `dragover`: accepts files, and leaves dragged text to the text fields. */
export function allowFileDrop(event: Drag): void {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault()
}

/** For `drop`: the files, which the browser would otherwise open in place of the page. */
export function takeDroppedFiles(event: Drag): File[] {
  allowFileDrop(event)
  return [...(event.dataTransfer?.files ?? [])]
}

/** Empties the picker too, or choosing the same file again would fire no event. */
export function takePickedFiles(picker: HTMLInputElement): File[] {
  const files = [...(picker.files ?? [])]
  picker.value = ''
  return files
}
