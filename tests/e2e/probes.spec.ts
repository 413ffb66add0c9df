import { execFileSync } from 'node:child_process'
import { serveFolder } from '../serve.js'
import { expect, test } from './support/site'

// One after the other: Vite refuses to start a second build of the same folder.
test.describe.configure({ mode: 'default' })

const PARENT = ['TheRoot rendered state', 'ByParent rendered parent']

/** For each button in turn: the events of both frameworks, or of Vue and of React. */
const SCRIPT = [
  ['props', [...PARENT, 'ByProps rendered props level']],
  ['state', ['ByState rendered state']],
  ['store', ['vote', 'ByStore rendered store']],
  ['context', ['ByContext rendered context'], [...PARENT, 'ByContext rendered context']],
  ['toggle', [...PARENT, 'NowAndThen mounted']],
  ['toggle', [...PARENT, 'NowAndThen unmounted']],
  ['event', ['WithModel ping("a", 1)'], ['WithModel onPing("a", 1)']],
  [
    'model',
    ['WithModel update:modelValue(1)', ...PARENT, 'WithModel rendered props modelValue'],
    ['WithModel onChange(1)', ...PARENT, 'WithModel rendered props value'],
  ],
]

function summarise(event) {
  if (event.kind === 'event') return `${event.component} ${event.name}(${event.args})`
  return event.kind === 'action'
    ? event.name
    : [event.name, event.phase, ...event.reasons, ...event.props].join(' ')
}

async function play(page, url, side) {
  await page.goto(url)
  await expect(page.locator('button#state')).toHaveCount(2)
  const take = () =>
    page.evaluate(() => ({ events: window.events.splice(0), renders: window.renders.splice(0) }))
  const turns = [await take()]
  for (const [id] of SCRIPT) {
    await page.locator(`#${side} #${id}`).click()
    turns.push(await take())
  }
  return { turns, html: await page.locator('body').innerHTML() }
}

for (const mode of ['development', 'production']) {
  test(`the probes agree with the components’ own counters in a ${mode} build`, async ({
    page,
  }, info) => {
    const folder = info.outputPath('site')
    const build = [
      'node_modules/vite/bin/vite.js',
      'build',
      'tests/fixtures/probes',
      '--outDir',
      folder,
    ]
    execFileSync(process.execPath, build, {
      env: { ...process.env, NODE_ENV: mode },
      stdio: 'pipe',
    })
    const { url, close } = await serveFolder(folder)

    for (const side of ['vue', 'react']) {
      const { turns, html } = await play(page, url, side)
      expect(await page.evaluate(() => window.isDevelopment)).toBe(mode === 'development')

      for (const { events, renders } of turns) {
        const traced = events.filter(
          ({ kind, phase }) => kind === 'render' && phase !== 'unmounted',
        )
        expect(traced.map(({ name }) => name).sort()).toEqual(renders.toSorted())
      }
      for (const [index, [id, inVue, inReact = inVue]] of SCRIPT.entries()) {
        const seen = turns[index + 1].events.filter((event) => !event.isOutcome).map(summarise)
        expect(seen.sort(), `${side}: ${id}`).toEqual((side === 'vue' ? inVue : inReact).toSorted())
      }
      expect(turns.flatMap(({ events }) => events.flatMap(({ changes = [] }) => changes))).toEqual([
        'votes: 0 → 1',
      ])

      const untraced = await play(page, `${url}?untraced`, side)
      expect(untraced.turns).toEqual(turns.map(({ renders }) => ({ events: [], renders })))
      expect(untraced.html).toBe(html)
    }
    close()
  })
}
