import SendButton from './SendButton'
// eslint-disable-next-line @typescript-eslint/no-unused-vars
import { sendFeedback } from '../../../../shared/lessons/form-actions/feedback'

export default function App() {
  return (
    <form>
      <label>
        Name <input required />
      </label>
      <label>
        Message <textarea required />
      </label>
      <SendButton />
    </form>
  )
}
