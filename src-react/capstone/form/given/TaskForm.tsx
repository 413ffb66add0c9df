export default function TaskForm() {
  return null
}
