import { useState } from 'react'
import { Trans, useTranslation } from 'react-i18next'
import { speak } from './i18n'
import { formatNumber } from './formats'

export default function App() {
  const { t, i18n } = useTranslation()
  const locale = i18n.language
  const [cups, setCups] = useState(0)
  const summary = t('cups', { count: cups })

  return (
    <>
      <h1>{t('welcome', { name: 'Ann' })}</h1>
      <button onClick={() => setCups(cups + 1)}>More</button>
      <button onClick={() => speak('fr')}>French</button>
      <button onClick={() => i18n.changeLanguage('en')}>English</button>
      <p>
        {summary}: {formatNumber(cups * 2.5, 'price', locale)} in {locale}
      </p>
      <p>
        {t('pair', { 0: 'milk', 1: 'sugar' })}. {t('leave')}
      </p>
      {i18n.exists('pair') ? (
        <p>{new Intl.DateTimeFormat(locale).format(new Date(0))}</p>
      ) : null}
      <ol>
        {t('steps', { returnObjects: true })?.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
      <p className="small">
        <Trans
          t={t}
          i18nKey="terms"
          components={{
            link: <a href="/terms">terms</a>,
            name: <>{cups > 1 ? 'regular' : 'guest'}</>,
          }}
        />
      </p>
      <Trans
        defaults={t('pair', { 0: '<0/>', 1: '<1/>' })}
        components={{ 0: <b>this</b>, 1: <i>that</i> }}
      />
    </>
  )
}
