import { ESLint } from 'eslint'
import { expect, it } from 'vitest'

const eslint = new ESLint()

it.each([
  ['shared/tasks/list.ts', '@reduxjs/toolkit', 'no-restricted-imports'],
  ['shared/tasks/list.ts', 'vue', 'no-restricted-imports'],
  ['src-vue/tasks/store.ts', 'react', 'no-restricted-imports'],
  ['src-react/tasks/store.ts', 'pinia', 'no-restricted-imports'],
  ['shared/helpers/text.ts', '../../src-vue/tasks/store', 'import-x/no-restricted-paths'],
  ['src-react/tasks/store.ts', '../../src-vue/tasks/store', 'import-x/no-restricted-paths'],
  ['src-vue/tasks/store.ts', '../../src-react/tasks/store', 'import-x/no-restricted-paths'],
  ['src-vue/workbench/main.ts', '../../src-react/tasks/store', 'import-x/no-restricted-paths'],
  ['src-vue/tasks/store.ts', '../../shared/trace/log', 'import-x/no-restricted-paths'],
  ['src-vue/workbench/ui/new.ts', '../shell/router', 'import-x/no-restricted-paths'],
  ['src-vue/workbench/ui/new.ts', '../../../shared/tasks', 'import-x/no-restricted-paths'],
  ['shared/helpers/new.ts', '../tasks/list', 'import-x/no-restricted-paths'],
  ['shared/tasks/list.ts', '../code/tokens', 'import-x/no-restricted-paths'],
  ['shared/mirror/new.ts', '../trace/log', 'import-x/no-restricted-paths'],
  ['shared/trace/log.ts', '../sandbox/program', 'import-x/no-restricted-paths'],
  ['src-vue/translate/new.ts', '../../shared/browser/download', 'import-x/no-restricted-paths'],
  ['src-vue/translate/1-read/new.ts', '../2-analyse/survey', 'import-x/no-restricted-paths'],
  ['src-vue/translate/3-transform/new.ts', '../libraries/pinia', 'import-x/no-restricted-paths'],
  ['src-vue/translate/libraries/router/new.ts', '../pinia', 'import-x/no-restricted-paths'],
  ['shared/tasks/list.ts', './reducer', 'import-x/no-cycle'],
  ['src-vue/workbench/workspace/layout.ts', './TheWorkspace.vue', 'import-x/no-cycle'],
])('lint stops %s importing %s', async (filePath, source, rule) => {
  const [{ messages }] = await eslint.lintText(`import * as x from '${source}'\nexport { x }\n`, {
    filePath,
  })
  expect(messages.map(({ ruleId }) => ruleId)).toContain(rule)
})
