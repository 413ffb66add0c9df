export function Sample() {
  return <code>{'{{ name }}'}</code>
}
