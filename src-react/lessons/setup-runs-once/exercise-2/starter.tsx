export default function App() {
  return (
    <>
      <button>Save</button>
      <ul></ul>
    </>
  )
}
