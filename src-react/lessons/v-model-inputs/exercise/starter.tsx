const TOPPINGS = ['Olives', 'Basil', 'Chilli']

export default function App() {
  return (
    <>
      <label>
        Name <input />
      </label>
      {TOPPINGS.map((topping) => (
        <label key={topping}>
          <input type="checkbox" />
          {topping}
        </label>
      ))}
      <p>For you: plain</p>
      <button>Reset</button>
    </>
  )
}
