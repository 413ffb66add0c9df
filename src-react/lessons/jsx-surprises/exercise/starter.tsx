// eslint-disable-next-line @typescript-eslint/no-unused-vars
const link = new URL('https://example.com/42')

export default function App() {
  return (
    <>
      <div className="row">
        <label>
          Recipient <input />
        </label>
        <label>
          <input type="checkbox" /> Gift
        </label>
      </div>
    </>
  )
}
