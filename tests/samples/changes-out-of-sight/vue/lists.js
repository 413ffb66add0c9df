export function toggleIn(list, item) {
  if (list.includes(item)) list.splice(list.indexOf(item), 1)
  else list.push(item)
}
