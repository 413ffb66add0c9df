export default function Notice({ name }) {
  return <b>Hello, {name}</b>
}
