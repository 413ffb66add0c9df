import { useLocale } from './locale'

export default function App() {
  console.log('App ran')

  const locale = useLocale()
  const price = (1250.5).toLocaleString(locale, {
    style: 'currency',
    currency: 'EUR',
  })

  return (
    <div className="card">
      <h2>Cargo bike</h2>
      <p>{price}</p>
      <p className="muted">Locale: {locale}</p>
    </div>
  )
}
