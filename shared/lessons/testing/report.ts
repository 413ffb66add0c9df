// In a project, the vitest command does this file's work.
import { runTests } from 'vue-react-tandem/test-runner'

export async function report() {
  const list = document.createElement('ul')
  for (const { name, failure } of await runTests()) {
    const item = list.appendChild(document.createElement('li'))
    item.textContent = failure ? `✗ ${name}: ${failure}` : `✓ ${name}`
    item.className = failure ? 'row error' : 'row'
  }
  document.querySelector('#app')?.append(list)
}
