import { button, line } from '../../../shared/lessons/build-usestate/screen'

const cells: unknown[] = []
let cursor = 0

function useMemo(compute, deps) {
  const [memo] = useState({ key: null, value: null })
  const key = JSON.stringify(deps)
  if (memo.key !== key) Object.assign(memo, { key, value: compute() })
  return memo.value
}

function useState<T>(initial: T) {
  const index = cursor++
  if (index === cells.length) cells.push(initial)

  function setState(next: T) {
    cells[index] = next
    render()
  }

  return [cells[index] as T, setState] as const
}

function Rug() {
  const [width, setWidth] = useState(2)
  const [length, setLength] = useState(3)

  const area = useMemo(() => {
    console.log('Working out the area')
    return width * length
  }, [width, length])
  const fringe = useMemo(() => {
    console.log('Working out the fringe')
    return width * 2
  }, [width])

  line('Area', area)
  line('Fringe', fringe)
  button('Wider', () => setWidth(width + 1))
  button('Longer', () => setLength(length + 1))
}

function render() {
  cursor = 0
  Rug()
}

render()
