// Stands in for a renderer. Each name gets one
// element, which later calls update.
const elements = new Map<string, HTMLElement>()

function elementFor(name: string, tag: string) {
  let element = elements.get(name)
  if (!element) {
    element = document.createElement(tag)
    elements.set(name, element)
    document.querySelector('#app')!.append(element)
  }
  return element
}

export function line(name: string, value: unknown) {
  elementFor(name, 'p').textContent = `${name}: ${value}`
}

export function button(name: string, onClick: () => void) {
  const element = elementFor(name, 'button')
  element.textContent = name
  element.onclick = onClick
}
