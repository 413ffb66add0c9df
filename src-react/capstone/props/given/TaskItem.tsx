export default function TaskItem() {
  return null
}
