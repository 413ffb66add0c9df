import Feedback from './Feedback'
import AllStatuses from './AllStatuses'
import { mountForm } from '../../../shared/lessons/declarative-ui/imperative'
import '../../../shared/lessons/declarative-ui/layout.css'

export default function App() {
  return (
    <>
      <div className="labelled" role="group" aria-label="Declarative">
        <b>Declarative</b>
        <Feedback />
      </div>
      <div className="labelled" role="group" aria-label="Imperative">
        <b>Imperative</b>
        {/* React calls mountForm with this element, to fill it. */}
        <div ref={mountForm} />
      </div>
      <AllStatuses />
    </>
  )
}
