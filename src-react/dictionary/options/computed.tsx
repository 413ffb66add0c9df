export function Total({ price }: { price: number }) {
  const total = price * 1.2

  return <p>{total}</p>
}
