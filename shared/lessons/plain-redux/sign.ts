import { gateToggled, type Action } from './actions'

interface Store {
  getState(): { animals: Record<string, number>; isOpen: boolean }
  dispatch(action: Action): void
  subscribe(listener: () => void): void
}

/** A view of the same store, with no framework. */
export function mountSign(store: Store) {
  const sign = document.createElement('div')
  const text = document.createElement('p')
  const button = document.createElement('button')
  sign.className = 'card'
  sign.style.marginTop = '14px'
  sign.append(text, button)
  document.body.append(sign)

  function draw() {
    const { animals, isOpen } = store.getState()
    const total = Object.values(animals).reduce((a, b) => a + b)
    text.textContent = `Come and see our ${total} animals`
    button.textContent = isOpen ? 'Close the zoo' : 'Open the zoo'
  }

  button.onclick = () => store.dispatch(gateToggled())
  store.subscribe(draw)
  draw()
}
