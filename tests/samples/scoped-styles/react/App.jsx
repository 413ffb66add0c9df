import Tile from './Tile'
import styles from './App.module.css'

export default function App() {
  return (
    <main className={styles.board}>
      <h1 className={styles.title}>Board</h1>
      <Tile className={styles.scoped} />
    </main>
  )
}
