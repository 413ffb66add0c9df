export default function Pet({ pet, onPetChange }) {
  return (
    <button onClick={() => onPetChange?.({ ...pet, treats: pet.treats + 1 })}>
      Feed {pet.name}
    </button>
  )
}
