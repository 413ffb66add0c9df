import { expect } from '@playwright/test'
import { compileChecks, compileExample } from '../../tooling/lessons/compile'
import { REACT_PROGRAMS, VUE_PROGRAMS } from './support/programs'
import { test } from './support/sandbox'

// Twice, because a program must start afresh in the frame that it has just run in.
const CHECK = `const run = async (page) => {
  if (page.imports('@vue/test-utils')) {
    const states = (await page.runTests()).map(({ state }) => state)
    return page.expect('the tests', () => states, ['passed'])
  }
  await page.see('works')
  await page.notSee('✗')
}
export const twins = [{ that: 'it works', run }, { that: 'it works again', run }]`

for (const [framework, programs] of Object.entries({ vue: VUE_PROGRAMS, react: REACT_PROGRAMS })) {
  test(`the ${framework} frame runs its libraries, and runs them again`, async ({ runChecks }) => {
    const checks = await compileChecks('libraries', { 'check.ts': CHECK })
    for (const [name, files] of Object.entries(programs)) {
      const { program } = await compileExample(name, framework, files)
      const outcomes = await runChecks(program, { checks, suite: 'twins' })
      const trouble = outcomes.map(({ failure, warnings }) => failure ?? warnings[0])
      expect.soft(trouble, name).toEqual([undefined, undefined])
    }
  })
}

test('the trace shows the renders that React Compiler saves', async ({ runChecks }) => {
  const App = `import { useState } from 'react'
const Footer = () => <p>Foot</p>
export default function App() {
  const [n, setN] = useState(0)
  return <><button onClick={() => setN(n + 1)}>Up</button>{n}<Footer /></>
}`
  for (const [usesCompiler, renders] of [
    [false, 2],
    [true, 1],
  ]) {
    const checks = await compileChecks('compiler', {
      'check.ts': `export const twins = [{ async run(page) {
        await page.click('Up')
        await page.expect('renders', () => ['App', 'Footer'].map(page.renders), [2, ${renders}])
      }, that: '' }]`,
    })
    const files = { 'App.tsx': App }
    const { program } = await compileExample('compiler', 'react', files, { usesCompiler })
    const [{ failure }] = await runChecks(program, { checks, suite: 'twins' })
    expect(failure).toBeUndefined()
  }
})
