export default function StaffPick() {
  return <span className="badge">Staff pick</span>
}
