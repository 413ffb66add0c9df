export function Half() {
  return <progress value={0.5} />
}
