import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'Tags, text and both kinds of component become the same DOM, and the button works.',
    async run(page) {
      await page.expect(
        'the HTML',
        () => document.querySelector('#app')!.innerHTML,
        '<section class="card"><h2>Lentil soup</h2><span class="badge">Vegan</span><button>Order</button></section>',
      )
      await page.click('Order')
      await page.expect('the last log', () => page.logs().at(-1), 'Ordered Lentil soup')
    },
  },
  {
    that: 'Vue keeps the children beside the props, and React among them.',
    async run(page) {
      await page.expect(
        'the console',
        page.logs,
        page.framework === 'vue'
          ? ['The node has type, props, children', 'Its props are name']
          : ['The node has type, props', 'Its props are name, children'],
      )
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The badge is empty, and React warns about the function.',
    allow: /Functions are not valid as a React child/,
    async run(page) {
      await page.see('Lentil soup')
      await page.expect('the badge', () => document.querySelector('.badge')?.textContent, '')
      await page.ensure('a warning', () => /Functions are not/.test(page.warnings().join()))
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Tags, components and the fragment become HTML, and false and null become nothing.',
    async run(page) {
      await page.fill('Name', 'Kit')
      await page.see('<p>Hello, <b>Kit</b></p>')
      for (const stray of ['false', 'true', 'null', 'undefined', 'Symbol', '<>', '</>', '</p>,']) {
        await page.notSee(stray)
      }
      await page.ensure('no import of react-dom/server', () => !page.imports('react-dom/server'))
    },
  },
  {
    that: 'A long name adds its number of letters.',
    async run(page) {
      await page.fill('Name', 'Marigold')
      await page.see('<p>Hello, <b>Marigold</b></p><i>8 letters</i>')
    },
  },
  {
    that: 'Text is escaped, so a name cannot add a tag.',
    async run(page) {
      await page.fill('Name', '<hr>')
      await page.see('<b>&lt;hr&gt;</b>')
    },
  },
]
