// What an app holds outside its store: text in the new-task field, and an open row editor.
import { nextTick } from 'vue'
import { echo } from '../../../shared/helpers/echo'
import { isField, setValue } from '../../../shared/mirror/fields'
import { createPretendFocus, divertFocus } from '../../../shared/mirror/focus'

export interface HalfDone {
  newTitle: string
  /** `row` is a selector. */
  edit?: { row: string; text: string }
}

export function readHalfDone(root: Element): HalfDone {
  const newTitle = root.querySelector<HTMLInputElement>('.new-todo')?.value ?? ''
  const editor = root.querySelector<HTMLInputElement>('.edit')
  const item = editor?.closest('li')
  if (!editor || !item) return { newTitle }
  const { index } = item.dataset
  const position = [...item.parentElement!.children].indexOf(item) + 1
  const row = index ? `li[data-index="${index}"]` : `li:nth-child(${position})`
  return { newTitle, edit: { row, text: editor.value } }
}

/** Brings a fresh app to the same point. It may be a past one, whose fields are disabled. */
export async function redoHalfDone(root: Element, { newTitle, edit }: HalfDone): Promise<void> {
  const focus = { ...createPretendFocus(), moveTo() {} }

  function echoOn(selector: string, act: (element: Element) => void): void {
    const element = root.querySelector(selector)
    echo.isOn = true
    if (element) act(element)
    echo.isOn = false
  }
  const fill = (selector: string, text: string): void =>
    echoOn(selector, (field) => isField(field) && setValue(field, text, focus))

  fill('.new-todo', newTitle)
  if (!edit) return
  echoOn(`.todo-list ${edit.row} label`, (label) =>
    label.dispatchEvent(new MouseEvent('dblclick', { bubbles: true })),
  )
  // The editor focuses itself as it renders.
  const stopDiverting = divertFocus(focus, (element) => root.contains(element))
  await nextTick()
  stopDiverting()
  fill('.edit', edit.text)
}
