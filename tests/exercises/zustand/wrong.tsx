import { create } from 'zustand'

const ITEMS = [
  { name: 'Tent', isPacked: false },
  { name: 'Stove', isPacked: false },
  { name: 'Map', isPacked: false },
]

interface Packing {
  owner: string
  items: typeof ITEMS
  setOwner: (owner: string) => void
  toggle: (name: string) => void
}

const usePacking = create<Packing>()((set) => ({
  owner: 'Ada',
  items: ITEMS,
  setOwner: (owner) => set({ owner }),
  toggle: (name) =>
    set((state) => ({
      items: state.items.map((item) =>
        item.name === name ? { ...item, isPacked: !item.isPacked } : item,
      ),
    })),
}))

function Owner() {
  const owner = usePacking((state) => state.owner)
  const setOwner = usePacking((state) => state.setOwner)

  return (
    <div className="row">
      <label>
        Owner
        <input value={owner} onChange={(e) => setOwner(e.target.value)} />
      </label>
      Packed by {owner}
    </div>
  )
}

function Items() {
  const { items } = usePacking()

  const toggle = usePacking((state) => state.toggle)

  return (
    <div className="row">
      {items.map(({ name, isPacked }) => (
        <label key={name}>
          <input type="checkbox" checked={isPacked} onChange={() => toggle(name)} />
          {name}
        </label>
      ))}
    </div>
  )
}

function Summary() {
  const items = usePacking((state) => state.items)
  const left = items.filter((item) => !item.isPacked).map((item) => item.name)

  return <p>Still to pack: {left.join(', ')}</p>
}

export default function App() {
  return (
    <>
      <Owner />
      <Items />
      <Summary />
    </>
  )
}
