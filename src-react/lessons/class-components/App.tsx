import { Component } from 'react'

interface State {
  page: number
  isLarge: boolean
}

export default class App extends Component<object, State> {
  state: State = { page: 1, isLarge: false }

  componentDidUpdate(_prevProps: object, prevState: State) {
    if (prevState.page !== this.state.page) {
      console.log('Bookmark at page', this.state.page)
    }
  }

  componentDidMount() {
    console.log('Book opened')
  }

  componentWillUnmount() {
    console.log('Book closed')
  }

  // An arrow function, so that it keeps its `this`.
  turn = () => {
    this.setState(({ page }) => ({ page: page + 1 }))
  }

  render() {
    const { page, isLarge } = this.state
    return (
      <>
        <p className="card" style={{ fontSize: isLarge ? 24 : 14 }}>
          Page {page}
        </p>
        <label>
          <input
            type="checkbox"
            checked={isLarge}
            onChange={() => this.setState({ isLarge: !isLarge })}
          />
          Large print
        </label>
        <button onClick={this.turn}>Turn the page</button>
      </>
    )
  }
}
