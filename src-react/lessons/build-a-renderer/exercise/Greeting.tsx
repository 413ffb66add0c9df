interface Props {
  name: string
}

function Name({ name }: Props) {
  return <b>{name}</b>
}

export default function Greeting({ name }: Props) {
  return (
    <>
      <p>
        Hello, <Name name={name} />
      </p>
      {name.length > 5 && <i>{name.length} letters</i>}
      {name === '' ? <i>Who is there?</i> : null}
    </>
  )
}
