import type { Expectation, Page } from '../checks'

const isHighlighted = (element: Element) => getComputedStyle(element).borderTopWidth === '3px'
const highlights = (page: Page) => () =>
  ['Picture', 'Background'].filter((name) => isHighlighted(page.control(name)))

export const twins: Expectation[] = [
  {
    that: 'Pressing the picture or its background swaps the highlight.',
    async run(page) {
      await page.expect('the highlight', highlights(page), ['Background'])
      await page.click('Picture')
      await page.expect('the highlight', highlights(page), ['Picture'])
      await page.click('Background')
      await page.expect('the highlight', highlights(page), ['Background'])
    },
  },
  {
    that: 'Vue keeps the class and adds an attribute, and the module renames the class.',
    async run(page) {
      const marks = () => {
        const picture = page.control('Picture')
        return [
          picture.className,
          picture.getAttributeNames().some((name) => name.startsWith('data-v-')),
        ]
      }
      const expected = page.framework === 'vue' ? ['picture', true] : ['App_picture', false]
      await page.expect('the class and the attribute', marks, expected)
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The array becomes text that matches no rule, with no warning.',
    async run(page) {
      await page.click('Picture')
      const name = () => page.control('Picture').className
      await page.expect('the class', name, 'App_picture,[object Object]')
      await page.expect('the highlight', highlights(page), [])
    },
  },
]

/** Only `bar` sets the height, and only `low` makes the border dashed. */
function classesInEffect(page: Page): string[] {
  const { borderTopStyle, height } = getComputedStyle(page.field('Battery'))
  return [...(height === '24px' ? ['bar'] : []), ...(borderTopStyle === 'dashed' ? ['low'] : [])]
}

export const exercise: Expectation[] = [
  {
    that: 'A full battery has the bar style, and not the low one.',
    async run(page) {
      await page.expect('the styles in effect', () => classesInEffect(page), ['bar'])
    },
  },
  {
    that: 'The low style is added at 20%, and not before.',
    async run(page) {
      await page.click('Play a game')
      await page.expect('the styles at 60%', () => classesInEffect(page), ['bar'])
      await page.click('Play a game')
      await page.expect('the styles at 20%', () => classesInEffect(page), ['bar', 'low'])
    },
  },
  {
    that: 'The width of the bar is the level, as a percentage.',
    async run(page) {
      const width = () => {
        const { style } = page.field('Battery')
        return style.width || style.inlineSize
      }
      await page.expect('the width', width, '100%')
      await page.click('Play a game')
      await page.expect('the width', width, '60%')
    },
  },
]

export const exercise2: Expectation[] = [
  {
    that: 'Past steps are struck out, the current one is bold, and all have a border.',
    async run(page) {
      const looks = () =>
        page.screen.queryAllByRole('listitem').map((item) => {
          const { borderTopStyle, fontWeight, textDecorationLine } = getComputedStyle(item)
          if (borderTopStyle !== 'solid') return 'unstyled'
          return textDecorationLine === 'line-through'
            ? 'past'
            : fontWeight === '700'
              ? 'current'
              : 'to come'
        })
      await page.click('Next')
      await page.click('Next')
      await page.expect('the steps', looks, ['past', 'past', 'current', 'to come'])
    },
  },
  {
    that: 'The bar is as wide as the share of the steps that are past.',
    async run(page) {
      const share = () => {
        const bar = page.screen.getByRole('progressbar', { name: 'Progress' })
        return (
          bar.offsetHeight > 0 &&
          Math.round((100 * bar.offsetWidth) / bar.parentElement!.clientWidth)
        )
      }
      await page.click('Next')
      await page.expect('the width of the bar, in percent,', share, 25)
      await page.click('Next')
      await page.expect('the width of the bar, in percent,', share, 50)
    },
  },
]
