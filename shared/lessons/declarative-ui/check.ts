import type { Expectation, Page } from '../checks'

/** How a form looks in each status. A disabled control is in brackets. */
const LOOKS = {
  empty: 'field (Send)',
  typing: 'field Send',
  submitting: '(field) (Sending…)',
  success: 'Thank you!',
  error: 'field Send Not sent. Try again.',
}

function lookOf(element: Element): string {
  return [...element.querySelectorAll('input, button, p')]
    .filter((part) => part.checkVisibility())
    .map((part) => {
      const name = part.matches('input') ? 'field' : part.textContent.trim()
      return part.matches(':disabled') ? `(${name})` : name
    })
    .join(' ')
}

const rowOf = (page: Page, label: string): HTMLElement =>
  page.screen.getByText(label).parentElement!

export const twins: Expectation[] = [
  ...['Declarative', 'Imperative'].map((label): Expectation => ({
    that: `The ${label.toLowerCase()} form passes through all five statuses.`,
    api: { delay: 200, mode: 'failing' },
    async run(page) {
      const row = rowOf(page, label)
      const expectLook = (look: string) => page.expect('the form', () => lookOf(row), look)
      const send = () => page.perform(page.within(row).getByRole('button'), { type: 'click' })

      await expectLook(LOOKS.empty)
      await page.perform(page.within(row).getByRole('textbox'), { type: 'key', key: 'A' })
      await expectLook(LOOKS.typing)
      await send()
      await expectLook(LOOKS.submitting)
      await expectLook(LOOKS.error)
      await page.perform(page.within(row).getByRole('textbox'), { type: 'key', key: 'B' })
      await expectLook(LOOKS.typing)
      page.api.mode = 'steady'
      await send()
      await expectLook(LOOKS.success)
      await page.expect('the request', () => page.api.requests.at(-1)?.body, { text: 'AB' })
    },
  })),
  {
    that: 'All five statuses are shown at once, without a request.',
    async run(page) {
      const looks = () => Object.keys(LOOKS).map((status) => lookOf(rowOf(page, status)))
      await page.expect('the five forms', looks, Object.values(LOOKS))
      await page.expect('the requests', () => page.api.requests, [])
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Send is disabled with one letter, and sends an empty text without it.',
    async run(page) {
      await page.fill('Feedback', 'A')
      await page.ensure('Send to be disabled', () => page.control('Send').matches(':disabled'))
      await page.press('{Backspace}')
      await page.click('Send')
      await page.expect('the request', () => page.api.requests[0]?.body, { text: '' })
    },
  },
]

const LINES = {
  idle: 'Nothing looked up yet',
  looking: 'Looking',
  found: 'A year on Mars lasts 687 days',
  failed: 'The lookup failed',
}

function seeOnly(page: Page, line: string): Promise<void> {
  const shown = () =>
    Object.values(LINES).filter((text) => page.text().toLowerCase().includes(text.toLowerCase()))
  return page.expect('the lines shown', shown, [line])
}

export const exercise: Expectation[] = [
  {
    that: 'A lookup waits with the button disabled, and then shows the answer.',
    api: { delay: 200 },
    async run(page) {
      await seeOnly(page, LINES.idle)
      await page.click('Look up Mars')
      await seeOnly(page, LINES.looking)
      const isDisabled = () =>
        page.control('Look up Mars').matches(':disabled, [aria-disabled=true]')
      await page.ensure('the button to be disabled', isDisabled)
      await seeOnly(page, LINES.found)
    },
  },
  {
    that: 'Through a failure, a success and another failure, one line shows at a time.',
    api: { delay: 200 },
    async run(page) {
      for (const mode of ['failing', 'steady', 'failing'] as const) {
        page.api.mode = mode
        await page.click('Look up Mars')
        await seeOnly(page, LINES.looking)
        await seeOnly(page, mode === 'failing' ? LINES.failed : LINES.found)
      }
    },
  },
]
