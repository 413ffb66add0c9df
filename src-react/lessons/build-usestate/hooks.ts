const cells: unknown[] = []
let cursor = 0
let component: () => void

function render() {
  cursor = 0
  component()
  console.log('Rendered with', JSON.stringify(cells))
}

export function mount(root: () => void) {
  component = root
  render()
}

export function useState<T>(initial: T) {
  // Nothing but its turn says which state this is.
  const index = cursor++
  if (index === cells.length) cells.push(initial)

  function setState(next: T) {
    if (Object.is(cells[index], next)) return
    cells[index] = next
    render()
  }

  return [cells[index] as T, setState] as const
}
