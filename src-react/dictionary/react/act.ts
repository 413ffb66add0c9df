import { act } from 'react'

export async function click(button: HTMLElement) {
  await act(async () => button.click())
}
