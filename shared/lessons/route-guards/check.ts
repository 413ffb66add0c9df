import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'A visitor is sent to sign in, and then on to where they were going.',
    async run(page) {
      await page.click('Account')
      await page.see('Sign in to see /account')
      await page.click('Sign in')
      await page.see('Your account')
    },
  },
  {
    that: 'Signing out turns React away at once, and Vue at the next navigation.',
    async run(page) {
      await page.click('Account')
      await page.click('Sign in')
      await page.see('Your account')
      await page.click('Sign out')
      await page.wait(50)
      await page.see(page.framework === 'vue' ? 'Your account' : 'Sign in to see')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The call is ignored with a warning, and the page is empty.',
    allow: /You should call navigate/,
    async run(page) {
      await page.click('Account')
      await page.wait(100)
      await page.expect('the page', page.text, 'Home Account')
      await page.ensure('a warning', () => /You should call navigate/.test(page.warnings().join()))
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Preview is kept in the query, and asks nothing.',
    async run(page) {
      await page.fill('Draft', 'Hi')
      await page.click('Preview')
      await page.see('Address: /?preview=on')
      await page.ensure('Preview to be ticked', () => page.field('Preview').checked)
      await page.click('Preview')
      await page.notSee('?preview')
    },
  },
  {
    that: 'With a draft, you can stay or leave.',
    async run(page) {
      await page.fill('Draft', 'Hi')
      await page.click('Inbox')
      await page.see('Discard the draft?')
      await page.click('Stay')
      await page.notSee('Discard the draft?')
      await page.expect('the draft', () => page.field('Draft').value, 'Hi')
      await page.click('Inbox')
      await page.click('Leave')
      await page.see('Address: /inbox')
    },
  },
  {
    that: 'With no draft, you leave at once.',
    async run(page) {
      await page.click('Inbox')
      await page.see('Address: /inbox')
    },
  },
]
