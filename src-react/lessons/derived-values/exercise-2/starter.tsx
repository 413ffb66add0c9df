import { BOOKS } from '../../../../shared/lessons/derived-values/books'

export default function App() {
  return (
    <>
      <label>
        Search <input />
      </label>
      <ul>
        {BOOKS.map((title) => (
          <li key={title}>{title}</li>
        ))}
      </ul>
      <div className="row">
        <button>Previous</button>
        <p>Page 1 of 1</p>
        <button>Next</button>
      </div>
    </>
  )
}
