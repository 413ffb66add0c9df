import type { Expectation, Page } from '../checks'

/**
 * Stands in for the browser's view transitions, which keep real time. For each one, the result gets
 * the text of the elements that would have had a picture of their own before the change.
 */
function recordViewTransitions(): string[][] {
  const transitions: string[][] = []

  function startViewTransition(options: (() => unknown) | { update: () => unknown }) {
    transitions.push(
      [...document.body.querySelectorAll('*')]
        .filter((element) => getComputedStyle(element).viewTransitionName !== 'none')
        .map((element) => element.textContent.trim().toLowerCase()),
    )
    const done = Promise.resolve().then(typeof options === 'function' ? options : options.update)
    return { updateCallbackDone: done, ready: done, finished: done.then(), skipTransition() {} }
  }

  Object.assign(document, { startViewTransition })
  return transitions
}

async function showAndHide(page: Page): Promise<void> {
  await page.click('Answer')
  await page.see('A piano')
  await page.click('Answer')
  await page.notSee('A piano')
}

export const twins: Expectation[] = [
  {
    that: 'As the answer leaves, Vue still has the element, and React only a picture.',
    async run(page) {
      const transitions = recordViewTransitions()
      const isVue = page.framework === 'vue'
      await showAndHide(page)
      await page.expect('the console', page.logs, [`Leaving. Still in the DOM: ${isVue}`])
      await page.expect('the pictures', () => transitions, isVue ? [] : [[], ['a piano.']])
    },
  },
  {
    that: 'A browser with no view transitions still makes the change.',
    async run(page) {
      Object.assign(document, { startViewTransition: undefined })
      await showAndHide(page)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The answer comes and goes with no view transition, and no warning.',
    async run(page) {
      const transitions = recordViewTransitions()
      await showAndHide(page)
      await page.expect('the view transitions', () => transitions, [])
    },
  },
]

const ITEMS = ['tent', 'stove', 'map']

export const exercise: Expectation[] = [
  {
    that: 'Packing an item removes it, and no other.',
    async run(page) {
      recordViewTransitions()
      await page.click('Pack stove')
      await page.notSee('Pack stove')
      await page.click('Pack tent')
      await page.notSee('Pack tent')
      await page.see('Pack map')
    },
  },
  {
    that: 'The packed item and those below it each animate separately.',
    async run(page) {
      const transitions = recordViewTransitions()
      await page.click('Pack tent')
      if (page.framework === 'vue') {
        const leaving = document.querySelector('.v-leave-active')?.textContent.trim()
        return page.expect('the leaving item', () => leaving, 'Pack tent')
      }
      await page.expect('the number of view transitions', () => transitions.length, 1)
      const pictures = transitions[0]!.map((text) => ITEMS.filter((item) => text.includes(item)))
      const alone = ITEMS.filter((item) => pictures.some((items) => items.join() === item))
      await page.expect('the items with a picture of their own', () => alone, ITEMS)
    },
  },
]
