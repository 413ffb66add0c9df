export default function App() {
  function hit() {}

  return (
    <>
      <h2>Score: 0</h2>
      <p>Streak: 0, best: 0</p>
      <div className="row">
        <button onClick={hit}>Hit</button>
        <button>Miss</button>
      </div>
    </>
  )
}
