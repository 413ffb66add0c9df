export default function Item() {
  return <p>An item</p>
}
