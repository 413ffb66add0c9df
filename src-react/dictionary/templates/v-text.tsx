export function Hello({ name }: { name: string }) {
  return <p>Hello, {name}</p>
}
