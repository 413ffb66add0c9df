interface Line {
  name: string
  quantity: number
}

export type CartAction =
  { type: 'added'; name: string } | { type: 'removed'; name: string }

export function cartReducer(cart: Line[], action: CartAction): Line[] {
  const { name } = action
  console.log(action.type, name)

  switch (action.type) {
    case 'added':
      if (!cart.some((line) => line.name === name))
        return [...cart, { name, quantity: 1 }]
      return cart.map((line) =>
        line.name === name
          ? { ...line, quantity: line.quantity + 1 }
          : line,
      )
    case 'removed':
      return cart
        .map((line) =>
          line.name === name
            ? { ...line, quantity: line.quantity - 1 }
            : line,
        )
        .filter((line) => line.quantity > 0)
  }
}
