// eslint-disable-next-line @typescript-eslint/no-unused-vars
import Planet from './Planet'

export default function App() {
  return (
    <div className="row">
      <button>Next planet</button>
    </div>
  )
}
