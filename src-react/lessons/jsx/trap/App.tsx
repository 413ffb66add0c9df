// eslint-disable-next-line @typescript-eslint/no-unused-vars
import StaffPick from '../StaffPick'

export default function App() {
  return (
    <>
      {/* Wrong: a lower-case name is an HTML tag. */}
      {/* @ts-expect-error the mistake that this trap shows */}
      <staff-pick />
      <h2>The Slow Lighthouse</h2>
    </>
  )
}
