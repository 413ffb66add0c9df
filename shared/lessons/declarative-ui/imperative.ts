import { NOT_SENT, sendFeedback } from './send'

/** The same form with no framework. Its state is in its elements. */
export function mountForm(host: HTMLElement | null): void {
  if (!host) return
  host.innerHTML = `
    <form class="feedback">
      <input aria-label="Feedback" placeholder="Feedback">
      <button disabled>Send</button>
      <p role="alert" hidden></p>
    </form>
    <p role="status" hidden>Thank you!</p>`

  const form = host.querySelector('form')!
  const input = host.querySelector('input')!
  const button = host.querySelector('button')!
  const error = host.querySelector<HTMLElement>('[role=alert]')!
  const thanks = host.querySelector<HTMLElement>('[role=status]')!

  input.addEventListener('input', () => {
    button.disabled = input.value === ''
    error.hidden = true
  })

  form.addEventListener('submit', async (event) => {
    event.preventDefault()
    input.disabled = true
    button.disabled = true
    button.textContent = 'Sending…'
    error.hidden = true
    try {
      await sendFeedback(input.value)
      form.hidden = true
      thanks.hidden = false
    } catch {
      input.disabled = false
      button.disabled = false
      button.textContent = 'Send'
      error.textContent = NOT_SENT
      error.hidden = false
    }
  })
}
