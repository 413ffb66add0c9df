import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'A click bubbles to the card. Vue listens there, and React on the root.',
    async run(page) {
      await page.click('Tea')
      await page.see('Your order: Tea')
      const id = page.framework === 'vue' ? 'card' : 'app'
      await page.expect('the console', page.logs, [`The card heard a click, through #${id}`])
    },
  },
  {
    that: 'Clear keeps its click from the card.',
    async run(page) {
      await page.click('Coffee')
      await page.see('Your order: Coffee')
      await page.click('Clear')
      await page.see('Your order: nothing')
      await page.expect('the clicks heard', () => page.logs().length, 1)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'React gives up before any click.',
    allow: /Too many re-renders|An error occurred in the <App>/,
    async run(page) {
      const hasGivenUp = () => page.warnings().some((text) => text.includes('Too many re-renders'))
      await page.ensure('the error', hasGivenUp)
      await page.expect('the page', page.text, '')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Save submits the form without reloading the page.',
    async run(page) {
      let reloads = 0
      document.addEventListener('submit', (event) => {
        if (!event.defaultPrevented) reloads++
      })
      await page.see('Status: Draft')
      await page.click('Save')
      await page.see('Status: Saved')
      await page.expect('the number of reloads', () => reloads, 0)
    },
  },
  {
    that: 'In the Title field Escape cancels, Enter saves, and letters do neither.',
    async run(page) {
      await page.fill('Title', 'Plan')
      await page.see('Status: Draft')
      await page.press('{Escape}')
      await page.see('Status: Cancelled')
      await page.press('{Enter}')
      await page.see('Status: Saved')
    },
  },
  {
    that: 'Delete works only while Shift is held.',
    async run(page) {
      await page.click('Delete')
      await page.see('Status: Draft')
      await page.perform(page.control('Delete'), { type: 'click', held: ['shiftKey'] })
      await page.see('Status: Deleted')
    },
  },
]
