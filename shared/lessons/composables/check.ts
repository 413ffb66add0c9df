import type { Expectation, Page } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'The old title is selected once, so typing replaces it.',
    async run(page) {
      await page.click('Rename')
      await page.press('Rome')
      await page.expect('the Title field', () => page.field('Title').value, 'Rome')
    },
  },
  {
    that: 'The heading follows after a pause.',
    async run(page) {
      await page.click('Rename')
      await page.fill('Title', 'Rome')
      await page.wait(300)
      await page.see('Summer trip')
      await page.see('Rome')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'Pressing Rename throws.',
    allow: /hooks|error occurred in/i,
    async run(page) {
      await page.click('Rename')
      const hasThrown = () => page.warnings().some((text) => text.includes('Rendered more hooks'))
      await page.ensure('the error', hasThrown)
    },
  },
]

const disabledButtons = (page: Page) => () =>
  ['Send email', 'Send text'].filter((name) => page.control(name).matches(':disabled'))

export const exercise: Expectation[] = [
  {
    that: 'The wait counts down by the second, stops at 0, and can start again.',
    async run(page) {
      await page.click('Send email')
      await page.see('Email wait: 2')
      await page.wait(1500)
      await page.see('Email wait: 1')
      await page.wait(1700)
      await page.see('Email wait: 0')
      await page.click('Send email')
      await page.see('Email wait: 2')
    },
  },
  {
    that: 'A second wait is as long as the first.',
    async run(page) {
      await page.click('Send text')
      await page.wait(3500)
      await page.click('Send text')
      await page.wait(2400)
      await page.see('Text wait: 1')
    },
  },
  {
    that: 'Each button has a wait of its own.',
    async run(page) {
      await page.click('Send text')
      await page.see('Text wait: 3')
      await page.expect('the disabled buttons', disabledButtons(page), ['Send text'])
      await page.click('Send email')
      await page.see('Email wait: 2')
      await page.see('Text wait: 3')
    },
  },
  {
    that: 'The wait is state inside useCooldown, which App calls for each button.',
    async run(page) {
      if (page.framework === 'vue') return
      await page.ensure('useCooldown to call a hook', () =>
        /\buse(?!Cooldown)[A-Z]\w*\(/.test(page.source('useCooldown')),
      )
      await page.ensure('App to call useCooldown', () =>
        page.source('App').includes('useCooldown('),
      )
    },
  },
]
