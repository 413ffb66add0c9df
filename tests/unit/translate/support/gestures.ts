// What a user does, with the events that a browser would send for it.
import { fireEvent, getByLabelText, queryAllByText } from '@testing-library/dom'

const labelled = (label) => getByLabelText(document.body, label)

/** Lets both schedulers finish. */
export async function settle() {
  for (let turn = 0; turn < 6; turn++) await new Promise(setImmediate)
}

/** The field that has been typed into since its last `change` event. */
let edited

async function commit() {
  const field = edited
  edited = undefined
  if (field?.isConnected) fireEvent.change(field)
  await Promise.resolve()
}

async function moveFocus(element) {
  const target = element?.closest('button, a[href], input, select, textarea, [tabindex]')
  if (target === document.activeElement) return
  await commit()
  if (target) target.focus()
  else document.activeElement.blur()
  await settle()
}

const press = (find) => async () => {
  await moveFocus(find())
  find().click()
}

export const click = (text, index = 0) => press(() => queryAllByText(document.body, text)[index])
export const tick = (label) => press(() => labelled(label))
export const leave = () => () => moveFocus(undefined)

export const key =
  (label, name, rest = {}) =>
  async () => {
    await moveFocus(labelled(label))
    const field = labelled(label)
    const goesOn = fireEvent.keyDown(field, { key: name, ...rest })
    await settle()
    if (goesOn && name === 'Enter' && field.matches('input')) {
      await commit()
      field.form?.requestSubmit()
      await settle()
    }
    fireEvent.keyUp(document.activeElement, { key: name, ...rest })
  }

const enter = (label, valueFor) => async () => {
  await moveFocus(labelled(label))
  edited = labelled(label)
  fireEvent.input(edited, { target: { value: valueFor(edited.value) } })
}

/** One gesture for each character, added to whatever the field shows by then. */
export const type = (label, text) =>
  [...text].map((character) => enter(label, (value) => value + character))
export const fill = (label, text) => enter(label, () => text)

export const choose =
  (label, ...texts) =>
  async () => {
    await moveFocus(labelled(label))
    for (const option of labelled(label).options) option.selected = texts.includes(option.text)
    fireEvent.change(labelled(label))
  }

/** Each timer is a task of its own, as in a browser. */
export const wait = (milliseconds) => async (clock) => {
  let isOver = false
  clock.setTimeout(() => (isOver = true), milliseconds)
  while (!isOver) {
    clock.next()
    await settle()
  }
  clock.tick(0)
}
