export function toggle(flag) {
  flag.value = !flag.value
}
