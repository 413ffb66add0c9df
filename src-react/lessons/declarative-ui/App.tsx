import Feedback from './Feedback'
import AllStatuses from './AllStatuses'
import { mountForm } from '../../../shared/lessons/declarative-ui/imperative'
import '../../../shared/lessons/declarative-ui/layout.css'

export default function App() {
  return (
    <>
      <section className="labelled" aria-label="Declarative">
        <b>Declarative</b>
        <Feedback />
      </section>
      <section className="labelled" aria-label="Imperative">
        <b>Imperative</b>
        {/* React calls mountForm with this element, to fill it. */}
        <div ref={mountForm} />
      </section>
      <AllStatuses />
    </>
  )
}
