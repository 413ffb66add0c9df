import type { Expectation, Page } from '../checks'

/** With no time for a render between them. */
function typeAtOnce(page: Page, keys: string): void {
  const field = page.field('Text')
  for (const key of keys) page.fireEvent.input(field, { target: { value: field.value + key } })
}

export const twins: Expectation[] = [
  {
    that: 'The field keeps every key, and the tiles follow: after a pause in Vue, and with none in React.',
    async run(page) {
      await page.see('Hi Hi')
      typeAtOnce(page, 'ya')
      await Promise.resolve()
      const first = [
        page.field('Text').value,
        /Updating/.test(page.text()),
        /Hiya/.test(page.text()),
      ]
      await page.expect('the urgent update', () => first, ['Hiya', true, false])
      // These turns leave the clock where it is.
      for (let turn = 0; turn < 60; turn++) await page.wait(0)
      const hasFollowed = page.text().includes('Hiya Hiya')
      await page.expect('the tiles following', () => hasFollowed, page.framework === 'react')
      await page.see('Hiya Hiya')
      await page.notSee('Updating')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Of two quick keys, the first is lost.',
    async run(page) {
      await page.see('Hi Hi')
      typeAtOnce(page, 'ya')
      await page.expect('the field', () => page.field('Text').value, 'Hia')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'The first planet has a fallback.',
    api: { delay: 500 },
    async run(page) {
      await page.see('Loading')
      await page.see('Mercury')
    },
  },
  {
    that: 'The old planet stays until the next one is there.',
    api: { delay: 1000 },
    async run(page) {
      const isDisabled = () => page.control('Next planet').matches(':disabled')
      await page.see('Mercury')
      await page.click('Next planet')
      await page.wait(500)
      const text = page.text()
      await page.ensure('Mercury to stay', () => /Mercury/.test(text) && !/Loading/.test(text))
      await page.see('Travelling')
      await page.ensure('the button to be disabled', isDisabled)
      await page.see('Venus')
      await page.notSee('Travelling')
      await page.ensure('the button to be enabled', () => !isDisabled())
    },
  },
  {
    that: 'The waiting is done by useTransition.',
    async run(page) {
      if (page.framework === 'react' && !page.imports('react', 'useTransition'))
        throw new Error('The code does not import useTransition.')
    },
  },
]
