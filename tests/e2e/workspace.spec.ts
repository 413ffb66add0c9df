import { bothRunning, component, preview, runShared, write } from './support/editor'
import { button, eventually, expect, expectPaired, region, test } from './support/site'

const linked = (page) => page.getByRole('switch', { name: 'Linked' })
const mark = (page) => page.locator('[data-output]')

test('a row of the trace marks its line, and a line marks its twin', async ({ page }) => {
  await page.goto('index.html#/lessons/emit')
  const [vue, react] = [region(page, 'Vue'), region(page, 'React')]
  await expect(mark(page)).toHaveText('same output')
  await button(preview(page, 'React'), '4').click()
  await expect(preview(page, 'Vue').getByRole('heading')).toHaveText('Door code: 4___')

  await vue.getByRole('button', { name: /^Keypad emits/ }).click()
  await expect(vue.locator('.marked')).toHaveText(/emit\('press', \$event\)/)
  await react.getByRole('button', { name: /^App rendered/ }).click()
  await expect(react.locator('.marked')).toHaveText(/useState\(''\)/)

  await expectPaired(vue.getByText("emit('clear')"), react.locator('.paired'), /onClear\(\)/)
  await page.mouse.move(0, 0)
  await vue.locator('pre.code').press('ArrowDown')
  await expect(react.locator('.paired')).toHaveText(/onPress=\{onPress\}/)
})

test('typing is repeated as typed, and the follower takes no focus', async ({ page }) => {
  await page.goto('index.html#/lessons/template-refs')
  await expect(mark(page)).toHaveText('same output')
  await button(preview(page, 'Vue'), 'Rename').click()
  await expect(preview(page, 'React').getByLabel('Album name')).toBeVisible()
  await expect(preview(page, 'Vue').getByLabel('Album name')).toBeFocused()
  await page.keyboard.type('Skye')
  await expect(preview(page, 'React').getByLabel('Album name')).toHaveValue('Skye')
  expect(await page.evaluate(() => document.activeElement.title)).toBe('Vue preview')

  await region(page, 'Vue').locator('[data-name=v-model] button').click()
  await expect(region(page, 'Vue').locator('.marked')).toHaveText(/v-model/)
  await preview(page, 'React').getByLabel('Album name').press('ControlOrMeta+k')
  await expect(page.getByRole('combobox', { name: /^Search/ })).toBeFocused()
})

test('unlinked previews go their own way, and start level when linked again', async ({ page }) => {
  await page.goto('index.html#/lessons/emit')
  await bothRunning(page)
  await linked(page).click()
  await button(preview(page, 'Vue'), '4').click()
  await button(preview(page, 'React'), '2').click()
  await expect(preview(page, 'React').getByRole('heading')).toHaveText('Door code: 2___')
  await expect(mark(page)).toHaveCount(0)
  await linked(page).click()
  await expect(mark(page)).toHaveText('same output')
  await expect(preview(page, 'Vue').getByRole('heading')).toHaveText('Door code: ____')
})

test('a dialog is asked once, and an edit starts both sides again', async ({ page }) => {
  await page.goto('index.html#/playground')
  const app = (label) =>
    component(
      "const [word, setWord] = useState('none')",
      `<button onClick={() => setWord(prompt('Say'))}>${label} {word}</button>`,
    )
  await write(
    page,
    'Vue',
    `<script setup>import { ref } from 'vue'\nconst word = ref('none'), ask = () => word.value = prompt('Say')</script><template><button @click="ask">Said {{ word }}</button></template>`,
  )
  await write(page, 'React', app('Said'))
  for (const side of ['Vue', 'React'])
    await expect(button(preview(page, side), 'Said none')).toBeVisible()
  await expect(mark(page)).toHaveText('same output')

  const asked = []
  page.on('dialog', (dialog) => (asked.push(dialog.message()), dialog.accept('hello')))
  await button(preview(page, 'Vue'), 'Said none').click()
  await expect(button(preview(page, 'React'), 'Said hello')).toBeVisible()
  expect(asked).toEqual(['Say'])

  await write(page, 'React', app('Heard'))
  await expect(mark(page)).toHaveText('Vue says “Said none”, React says “Heard none”')
})

test('nothing moves under the pointer while the previews grow and differ', async ({ page }) => {
  const row = (word) =>
    `${word} row, in words so many that they take the bar past one line `.repeat(2)
  await page.setViewportSize({ width: 1000, height: 900 })
  await runShared(page, {
    vue: {
      'App.vue': `<script setup>import { ref } from 'vue'\nconst rows = ref(0)</script>
<template><button @click="rows++">Add</button><p v-for="row in rows">${row('One')}</p></template>`,
    },
    react: {
      'App.tsx': component(
        'const [rows, setRows] = useState([])',
        `<><button onClick={() => setRows([...rows, rows.length])}>Add</button>{rows.map((row) => <p key={row}>${row('Another')}</p>)}</>`,
      ),
    },
  })
  await expect(mark(page)).toHaveText('same output')
  const add = button(preview(page, 'Vue'), 'Add')
  const place = await add.boundingBox()
  for (let click = 1; click <= 5; click++) {
    await page.mouse.click(place.x + 5, place.y + 5)
    for (const side of ['Vue', 'React'])
      await expect(preview(page, side).locator('p')).toHaveCount(click)
    await expect(mark(page)).toHaveAttribute('data-output', 'different')
    expect(await add.boundingBox()).toEqual(place)
  }
})

test('F6 leaves a preview', async ({ page }) => {
  await page.goto('index.html#/lessons/emit')
  await bothRunning(page)
  await button(preview(page, 'Vue'), '4').press('F6')
  await expect(region(page, 'React')).toBeFocused()
  await button(preview(page, 'React'), '4').press('Shift+F6')
  await expect(region(page, 'Vue')).toBeFocused()
})

test('72 columns do not wrap, in a listing or in the editor', async ({ page }) => {
  await page.goto('index.html#/lessons/props')
  const vue = region(page, 'Vue')
  // A test browser hides its scrollbars, so this stands in for a thin one.
  await page.addStyleTag({ content: 'pre.code, .cm-scroller { border-right: 11px solid }' })
  // Written and measured in one go, before the editor can draw the line again.
  const heightWhenFull = async (line) => {
    await document.fonts.ready
    line.textContent = 'wide '.repeat(14) + '={'
    return line.getBoundingClientRect().height
  }
  const expectOneLine = (line) => expect.poll(() => line.evaluate(heightWhenFull)).toBe(18)
  await expectOneLine(vue.locator('.line').first())
  await button(vue, 'Edit').click()
  await expectOneLine(vue.locator('.cm-line').first())
})

test('an exercise shows its task, Check and the file to port, and remembers its sizes', async ({
  page,
}) => {
  await page.goto('index.html#/lessons/emit/exercise')
  await expect(region(page, 'Vue').getByRole('tab', { name: 'Invitation.vue' })).toHaveAttribute(
    'aria-selected',
    'true',
  )
  for (const part of [
    button(page, 'Check'),
    page.getByText('is ported already'),
    page.locator('pre .linked').first(),
  ])
    await expect(part).toBeInViewport({ ratio: 1 })

  // The handle moves until the previews have reported their heights.
  await bothRunning(page)
  const width = async () => (await region(page, 'Task').boundingBox()).width
  const before = await width()
  await page.getByRole('separator', { name: 'Width of the text' }).press('ArrowRight')
  const handle = await page.getByRole('separator', { name: 'Height of the previews' }).boundingBox()
  await page.mouse.move(handle.x + 100, handle.y)
  await page.mouse.down()
  await page.mouse.move(handle.x + 100, handle.y - 100, { steps: 3 })
  await page.mouse.up()

  await page.reload()
  await eventually(async () => {
    expect(await width()).toBe(before + 24)
    expect(
      (await page.getByRole('separator', { name: 'Height of the previews' }).boundingBox()).y,
    ).toBeCloseTo(handle.y - 100, -1)
  })
  await button(page, 'Show the task').click()
  await expect(region(page, 'Task')).toBeHidden()
})
