export default function Facts({ facts, slots }) {
  return (
    facts &&
    Object.entries(facts).map(([name, value]) => (
      <p key={name}>
        {name}: {slots?.[name]?.({ value }) ?? <>{value}</>}
      </p>
    ))
  )
}
