export function quantityReducer(
  count: number,
  action: 'more' | 'fewer',
) {
  return action === 'more' ? count + 1 : Math.max(1, count - 1)
}
