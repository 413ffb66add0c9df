import { scramble } from '../../../../shared/lessons/state/scramble'

function Puzzle({ word }: { word: string }) {
  return (
    <section className="card">
      <p>Letters: {scramble(word)}</p>
      <div className="row">
        <button>Rotate</button>
        <button>Give up</button>
      </div>
    </section>
  )
}

export default function App() {
  return (
    <>
      <Puzzle word="maple" />
      <Puzzle word="birch" />
    </>
  )
}
