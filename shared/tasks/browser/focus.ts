import { listen, stopAll, type Stop } from '../../helpers/emitter'

interface Focus {
  control: HTMLElement
  /** The control's row, then the rows that would take its place. */
  rows: (Element | null)[]
  loader: Element | null
}

function successorOf({ control, rows, loader }: Focus, root: HTMLElement): HTMLElement | null {
  // Reordering a row drops the focus, though the control is still there.
  if (control.isConnected) return control
  const row = rows.find((candidate) => candidate?.isConnected)
  const wasEditing = control.matches('.edit') && row === rows[0]
  return (
    row?.querySelector(wasEditing ? '.start-edit' : '.toggle') ??
    loader?.querySelector('button') ??
    root.querySelector('.new-todo')
  )
}

/**
 * When the focused control goes away (a row deleted or filtered out, an edit finished), moves the
 * focus to the nearest thing left. Otherwise a keyboard user starts again from the top of the page.
 */
export function keepFocusInside(root: HTMLElement): Stop {
  let focus: Focus | undefined

  function remember(control: EventTarget | null): void {
    if (!(control instanceof HTMLElement) || !root.contains(control)) {
      focus = undefined
      return
    }
    const row = control.closest('li')
    const rows = row ? [row, row.nextElementSibling, row.previousElementSibling] : []
    focus = { control, rows, loader: control.closest('.loader') }
  }

  const observer = new MutationObserver(() => {
    if (document.activeElement !== document.body) remember(document.activeElement)
    else if (focus) successorOf(focus, root)?.focus()
  })
  observer.observe(root, { childList: true, subtree: true })

  return stopAll(
    () => observer.disconnect(),
    listen(document, 'focusin', (event) => remember(event.target)),
    // In these two cases the user is taking the focus somewhere else.
    listen(document, 'pointerdown', (event) => event.isTrusted && remember(null), {
      capture: true,
    }),
    listen<FocusEvent>(root, 'focusout', (event) => event.relatedTarget && remember(null)),
    // Pressing a control that already has the focus fires no `focusin`.
    listen(root, 'click', () => remember(document.activeElement), { capture: true }),
  )
}
