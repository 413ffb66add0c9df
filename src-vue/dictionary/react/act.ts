import { nextTick } from 'vue'

export async function click(button: HTMLElement) {
  button.click()
  await nextTick()
}
