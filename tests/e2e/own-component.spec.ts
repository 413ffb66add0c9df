import { editor, preview, write } from './support/editor'
import { button, expect, region, test } from './support/site'

const verdict = (page) => page.locator('[data-verdict]')
const patiently = expect.configure({ timeout: 60_000 })

test(
  'each sample translates with nothing left over, and shows no difference',
  { tag: '@content' },
  async ({ page }) => {
    test.slow()
    await page.goto('index.html')
    await page.getByRole('link', { name: 'Bring your own component' }).click()
    await write(page, 'React', 'export default () => <p>Mine</p>')

    for (const sample of ['packing-list', 'stopwatch', 'basket', 'star-rating']) {
      await page.getByLabel('Try a sample').selectOption(sample)
      await expect(verdict(page)).toHaveCount(0)
      await patiently(page.getByText('Working…')).toHaveCount(0)
      await button(page, 'Translate to React').click()
      await patiently(verdict(page), sample).toContainText(
        /No difference in \d+ gestures over \d+ control/,
      )
      await expect(page.locator('[data-note=manual]')).toHaveCount(0)
      await expect(page.getByRole('heading', { name: 'Lessons for this code' })).toBeVisible()
    }

    await expect(page.getByText('App.vue shows StarRating.vue with sample values')).toBeVisible()
    for (let step = 0; step < 4; step++)
      await button(region(page, 'React'), 'Restore my code').click()
    await expect(editor(page, 'React')).toContainText('Mine')
  },
)

test('a port by hand is checked by its original, and a difference replays', async ({ page }) => {
  test.slow()
  await page.goto('index.html#/playground')
  await write(
    page,
    'Vue',
    `<script setup>\nimport { ref } from 'vue'\nconst left = ref(2)\n</script>\n<template><button @click="left--">Take</button><p v-if="left">Some</p></template>`,
  )
  await write(
    page,
    'React',
    `import { useState } from 'react'\nexport default function App() {\nconst [left, setLeft] = useState(2)\nreturn <><button onClick={() => setLeft(left - 1)}>Take</button>{left && <p>Some</p>}</>\n}`,
  )
  await button(page, 'Compare behaviour').click()
  await patiently(verdict(page)).toHaveAttribute('data-verdict', 'failed')
  await expect(verdict(page).getByRole('listitem')).toHaveText(['Click “Take”', 'Click “Take”'])
  await expect(verdict(page).getByRole('link')).toHaveAttribute('href', '#/lessons/conditionals')

  await button(page, 'Replay it in the previews').click()
  await expect(preview(page, 'React').locator('body')).toHaveText('Take0')
  await expect(page.locator('[data-output=different]')).toContainText('React says “0”')
})

test('what cannot be translated is left for a person, with its line', async ({ page }) => {
  await page.goto('index.html#/playground')
  await write(page, 'Vue', '<template>\n<p v-glow>Hello</p>\n</template>')
  await button(page, 'Translate to React').click()
  await patiently(page.locator('[data-note=manual]')).toContainText('App.vue:2')
  await expect(editor(page, 'React')).toContainText('TODO')
})

test('a second component is offered in place of the first, and a click while busy is not lost', async ({
  page,
}) => {
  test.slow()
  await page.goto('index.html#/playground')
  await write(page, 'Vue', '<template><button>First</button></template>')
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Open files').click(),
  ])
  const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) })
  let release
  const held = new Promise((resolve) => (release = resolve))
  await page.route('**/tool-translator*', (route) => held.then(() => route.fallback()))
  await chooser.setFiles([
    file(
      'Second.vue',
      `<script setup>import { word } from '@/data/words'</script>
<template><p class="row"><button>{{ word }}</button></p></template><style scoped>.row { color: red }</style>`,
    ),
    file('words.js', "export const word = 'Second'"),
  ])
  await expect(page.getByText('Working…')).toBeVisible()
  await button(page, 'Translate to React').click()
  release()
  await patiently(preview(page, 'React').getByText('First')).toBeVisible()

  await button(page, 'Show it instead').click()
  await expect(preview(page, 'Vue').getByText('Second')).toBeVisible()
  await expect(button(page, 'Show it instead')).toHaveCount(0)
  await expect(preview(page, 'Vue').locator('.row'), 'the frame’s own .row gives way').toHaveCSS(
    'display',
    'block',
  )
})
