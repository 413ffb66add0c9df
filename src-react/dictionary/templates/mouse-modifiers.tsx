export function FileButton() {
  return <button onContextMenu={() => console.log('menu')}>File</button>
}
