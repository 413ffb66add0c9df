import { fetchDays } from '../../../../shared/lessons/declarative-ui/mars'

export default function App() {
  async function lookUp() {
    console.log(await fetchDays())
  }

  return (
    <>
      <button onClick={lookUp}>Look up Mars</button>
      <p>Nothing looked up yet</p>
    </>
  )
}
