import StaffPick from './StaffPick'

const book = {
  title: 'The Slow Lighthouse',
  blurb: 'A <em>very</em> quiet thriller.',
  page: 120,
  pages: 300,
}

export default function App() {
  return (
    <>
      <StaffPick />
      <h2>{book.title}</h2>
      <p dangerouslySetInnerHTML={{ __html: book.blurb }} />
      <label htmlFor="progress">Progress</label>
      <progress
        id="progress"
        value={book.page}
        max={book.pages}
        style={{ width: 180 }}
      />
      <p className="muted">{book.pages - book.page} pages to go</p>
    </>
  )
}
