import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { editor, preview } from './support/editor'
import { button, expect, expectAccessible, region, test } from './support/site'

const view = (template, script = '') =>
  `<script setup>\n${script}\n</script>\n<template>${template}</template>\n`

const LIBRARY = {
  'package.json': '{ "dependencies": { "vue": "^3.5.0", "vue-router": "^4.6.0" } }',
  'vite.config.js': "export default { resolve: { alias: { views: './src/views' } } }",
  'index.html':
    '<body><div id="app"></div><script src="./stats.js"></script><script type="module" src="/src/main.js"></script></body>',
  'docs/screenshot.png': Buffer.alloc(6e6),
  'public/books.json': '[{ "title": "Emma", "cover": "/covers/emma.svg" }]',
  'public/covers/emma.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
  // More than localStorage is given.
  'src/words.json': JSON.stringify(['Welcome', 'x'.repeat(600_000)]),
  'src/main.js': `import { createApp } from 'vue'
import App from './App.vue'
import router from './router'
createApp(App).use(router).mount('#app')`,
  'src/router.js': `import { createRouter, createWebHistory } from 'vue-router'
import Books from 'views/Books.vue'
import Home from 'views/Home.vue'
export default createRouter({
  history: createWebHistory(),
  routes: [{ path: '/', component: Home }, { path: '/books', component: Books }],
})`,
  'src/App.vue': view('<RouterView />'),
  'src/views/Home.vue': view(
    '<FancyCard>{{ words[0] }}</FancyCard><RouterLink to="/books">Books</RouterLink>',
    "import FancyCard from 'vue-fancy-card'\nimport words from '../words.json'",
  ),
  'src/views/Books.vue': view(
    '<img v-for="book in books" :key="book.title" :src="book.cover" :alt="book.title" />',
    `import axios from 'axios'
import { onMounted, ref } from 'vue'
const books = ref([])
onMounted(async () => { books.value = (await axios.get('/books.json')).data })`,
  ),
}

test('a project’s folder opens, translates, is browsed and navigated, and outlasts a reload', async ({
  page,
  expectedTrouble,
}, { outputDir }) => {
  // The cover's own address is refused before the frame serves it.
  expectedTrouble.push(/emma\.svg/)
  for (const [path, content] of Object.entries(LIBRARY)) {
    mkdirSync(dirname(join(outputDir, path)), { recursive: true })
    writeFileSync(join(outputDir, path), content)
  }
  const [vue, react] = [region(page, 'Vue'), region(page, 'React')]
  const onBothSides = (check) =>
    Promise.all(['Vue', 'React'].map((side) => check(preview(page, side))))

  await page.goto('index.html#/playground')
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Open a folder').click(),
  ])
  await chooser.setFiles(outputDir)
  await expect(vue.getByRole('status').filter({ hasText: 'Brought in' })).toContainText(
    /11 files\. Left out 1 other.*does not use: docs\/screenshot\.png/s,
  )
  await button(page, 'Translate to React').click()
  await expect(page.locator('[data-verdict]')).toContainText('No difference')
  await expect(page.locator('[data-absent] code')).toHaveText(['./stats.js', 'vue-fancy-card'])
  await onBothSides((app) =>
    expect(app.locator('[data-placeholder]')).toHaveText('FancyCard Welcome'),
  )

  await editor(page, 'Vue').press('ControlOrMeta+p')
  await expect(vue.getByRole('treeitem', { name: 'Home.vue' })).toBeVisible()
  await expectAccessible(page)
  await page.keyboard.type('books.v')
  await page.keyboard.press('Enter')
  await expect(react.getByRole('tab', { name: 'Books.jsx', selected: true })).toBeVisible()

  await button(page, 'Expand').click()
  await expect(editor(page, 'Vue')).toBeHidden()
  expect((await page.getByTitle('React preview').boundingBox()).height).toBeGreaterThan(640)
  await page.getByLabel('Address of the Vue app').fill('books')
  await page.keyboard.press('Enter')
  await expect(page.getByLabel('Address of the React app')).toHaveValue('/books')
  await onBothSides((app) => expect(app.getByAltText('Emma')).toHaveJSProperty('naturalWidth', 7))
  await button(react, 'Back').click()
  await expect(page.getByLabel('Address of the Vue app')).toHaveValue('/')

  await page.reload()
  await onBothSides((app) => expect(app.getByText('Welcome')).toBeVisible())
  expect(await page.evaluate(() => JSON.stringify(localStorage).length)).toBeLessThan(1000)
})
