import { clsx } from 'clsx'
import './theme.css'
import styles from './App.module.css'

export default function App() {
  return <p className={clsx(styles.paragraph, 'lead')}>Lead</p>
}
