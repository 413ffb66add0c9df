function RouteFields() {
  return (
    <div className="card">
      <label>
        From <input />
      </label>
      <label>
        To <input />
      </label>
      <button>Swap</button>
    </div>
  )
}

export default function App() {
  return (
    <>
      <h2>Leeds to York</h2>
      <RouteFields />
      <button>Go home</button>
    </>
  )
}
