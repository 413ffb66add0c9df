const ITEMS = [
  { name: 'Tent', isPacked: false },
  { name: 'Stove', isPacked: false },
  { name: 'Map', isPacked: false },
]

function Owner() {
  return (
    <div className="row">
      <label>
        Owner <input defaultValue="Ada" />
      </label>
      Packed by Ada
    </div>
  )
}

function Items() {
  return (
    <div className="row">
      {ITEMS.map(({ name }) => (
        <label key={name}>
          <input type="checkbox" />
          {name}
        </label>
      ))}
    </div>
  )
}

function Summary() {
  return <p>Still to pack:</p>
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
