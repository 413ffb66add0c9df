import { Component } from 'react'
import type { Drink } from './store'

interface Props {
  drink: Drink
  count: number
  onAdd: (drink: Drink) => void
}

export default class DrinkRow extends Component<Props> {
  render() {
    const { drink, count, onAdd } = this.props
    return (
      <p className="row">
        <button onClick={() => onAdd(drink)}>Add {drink}</button>
        {count} × {drink}
      </p>
    )
  }
}
