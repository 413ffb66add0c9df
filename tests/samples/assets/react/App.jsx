import dotUrl from './pictures/dot.svg'

export default function App() {
  return <img src={dotUrl} srcSet={`${dotUrl} 2x, /big.png 3x`} alt="Dot" />
}
