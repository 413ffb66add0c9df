export default function Field({ ref }) {
  return <input aria-label="Name" ref={ref} />
}
