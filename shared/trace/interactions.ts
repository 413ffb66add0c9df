import { echo } from '../helpers/echo'
import { listen, stopAll, type Stop } from '../helpers/emitter'
import type { Framework } from '../helpers/framework'
import { isTextField } from '../browser/keyboard'
import { shorten } from '../helpers/text'
import type { Cause } from './events'

const CONTROL = 'button, a, input, select, textarea, label, summary, [role="switch"]'
const BEFORE_OTHERS = { capture: true, passive: true }

function nameOf(target: Element): string {
  const control = target.closest(CONTROL) ?? target
  const field = control as Partial<HTMLInputElement>
  const name =
    control.getAttribute('aria-label') ||
    [...(field.labels?.[0]?.childNodes ?? [])]
      .filter((node) => node !== control)
      .map((node) => node.textContent)
      .join('')
      .trim() ||
    field.placeholder ||
    (control.childElementCount < 5 && control.textContent?.trim())
  return name ? `“${shorten(name.replace(/\s+/g, ' '), 40)}”` : 'the page'
}

function keyName({ ctrlKey, metaKey, shiftKey, key }: KeyboardEvent): string {
  const held = [ctrlKey && 'Ctrl', metaKey && 'Cmd', shiftKey && 'Shift'].filter(Boolean)
  return [...held, key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key].join('+')
}

/** Reports what the user does, just before any framework hears of it. */
export function watchInteractions(
  begin: (cause: Cause) => void,
  originOf: (target: Element) => Framework | undefined = () => undefined,
): Stop {
  function on<E extends Event>(
    type: string,
    explain: (target: Element, event: E) => Omit<Cause, 'origin'> | false,
  ): Stop {
    const report = (event: E): void => {
      // A follower's gesture is part of its leader's step.
      if (echo.isOn) return
      const target = event.target instanceof Element ? event.target : document.body
      const cause = explain(target, event)
      if (cause) begin({ ...cause, origin: originOf(target) })
    }
    return listen(window, type, report, BEFORE_OTHERS)
  }

  const clicked = (target: Element): Cause => ({ title: `Clicked ${nameOf(target)}` })
  const typed = (target: Element): Cause => ({
    title: `Typed in ${nameOf(target)}`,
    foldKey: target,
  })
  const scrolled = (): Cause => ({ title: 'Scrolled', foldKey: 'scroll' })
  const catchUp = (): void => void (echo.isOn || echo.catchUp?.())
  let isEnterDown = false

  return stopAll(
    // Listeners of their own: the follower renders in a microtask, which runs before the next one.
    listen(window, 'pointerdown', catchUp, BEFORE_OTHERS),
    listen(window, 'keydown', catchUp, BEFORE_OTHERS),
    on('pointerdown', (target) => {
      isEnterDown = false
      return clicked(target)
    }),
    // Enter in a form makes the browser click its button, which is still the one interaction.
    on('click', (target) => !isEnterDown && clicked(target)),
    on('dblclick', (target) => ({ title: `Double-clicked ${nameOf(target)}` })),
    on<KeyboardEvent>('keydown', (target, event) => {
      // Autofill sends a keydown with no key.
      if (!event.key) return false
      isEnterDown = event.key === 'Enter'
      const isText = event.key.length === 1 || event.key === 'Backspace' || event.key === 'Shift'
      if (isText && isTextField(target)) return typed(target)
      const place = target.closest(CONTROL) ? ` on ${nameOf(target)}` : ''
      return { title: `Pressed ${keyName(event)}${place}` }
    }),
    on('keyup', () => (isEnterDown = false)),
    on('input', (target) => {
      if (isTextField(target)) return typed(target)
      if (target.matches('[type="file"]')) return { title: 'Chose a file' }
      // A checkbox or a radio button has had its click.
      const isClicked = target.matches('[type="checkbox"], [type="radio"]')
      return !isClicked && { title: `Changed ${nameOf(target)}`, foldKey: target }
    }),
    on('drop', () => ({ title: 'Dropped a file' })),
    on('wheel', scrolled),
    on('touchmove', scrolled),
  )
}
