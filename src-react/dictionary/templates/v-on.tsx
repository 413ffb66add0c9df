export function Log() {
  return (
    <button onClick={(event) => console.log(event.clientX)}>Log</button>
  )
}
