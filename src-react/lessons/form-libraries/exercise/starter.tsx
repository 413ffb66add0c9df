import { z } from 'zod'
import Places from './Places'

const message = 'One to six guests'
// eslint-disable-next-line @typescript-eslint/no-unused-vars
const schema = z.object({
  guests: z.number(message).min(1, message).max(6, message),
  place: z.string().min(1, 'Choose a place'),
})

export default function App() {
  return (
    <form onSubmit={(e) => e.preventDefault()}>
      <label>
        Guests <input type="number" />
      </label>
      <div className="row">
        <Places value="" onChange={() => {}} />
        <button>Book</button>
      </div>
    </form>
  )
}
