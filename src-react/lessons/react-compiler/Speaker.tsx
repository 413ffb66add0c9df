export default function Speaker() {
  return <span className="badge">Kitchen</span>
}
