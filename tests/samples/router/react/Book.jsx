export default function Book({ id }) {
  return <h1>Book {id}</h1>
}
